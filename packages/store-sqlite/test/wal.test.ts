import { statSync, utimesSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { toSettings } from "../src/options.js";
import { StoreFile } from "../src/worker/file.js";
import { scratchFile } from "./scratch.js";

test("watchers are told of a lone commit at once, and of each run of commits when it ends", async () => {
  const path = scratchFile();
  const { wal, database } = new StoreFile(toSettings(path, {}));
  onTestFinished(() => database.close());
  const forget = () => utimesSync(`${path}-wal`, 0, 0);
  const told = () => statSync(`${path}-wal`).mtimeMs > 0;

  for (let run = 0; run < 2; run++) {
    const began = performance.now();
    forget();
    wal.announce(began + 1000);
    expect(told()).toBe(true);

    forget();
    wal.announce(began);
    expect(told()).toBe(false);
    await expect.poll(told).toBe(true);
  }
});

test("a commit asks the drive to empty its cache, where a plain fsync would not", () => {
  const { database } = new StoreFile(toSettings(scratchFile(), {}));
  onTestFinished(() => database.close());

  expect(database.prepare("PRAGMA fullfsync").get()).toEqual({ fullfsync: 1 });
});
