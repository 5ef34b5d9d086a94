import { existsSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { sqliteStore } from "@sig/store-sqlite";
import { expect, onTestFinished, test, vi } from "vitest";
import { toSettings } from "../src/options.js";
import { openBus, order, scratchFile } from "./scratch.js";

test.each([
  [undefined, {}, /file must be a path or a file: URL/],
  ["", {}, /file must be/],
  [":memory:", {}, /leave out the store/],
  ["file::memory:", {}, /leave out the store/],
  ["file:a.db?mode=memory", {}, /leave out the store/],
  ["file:a%00b.db", {}, /file must be/],
  ["a\0b", {}, /file must be/],
  [new URL("https://example.com/signals.db"), {}, /file must be/],
  ["file:///a%2Fb.db", {}, /file must be/],
  ["postgres://sig:hunter2@localhost/shop", {}, /^(?!.*hunter2).*file must be/],
  ["a.db", { durabilty: "full" }, /did you mean "durability"/],
  ["a.db", { durability: "off" }, /"full" or "relaxed"/],
  ["a.db", { retention: { maxCount: 0 } }, /retention.maxCount/],
  ["a.db", { codec: {} }, /a codec/],
  ["a.db", { lockTimeout: -1 }, /lockTimeout/],
  ["a.db", { driver: "sqlite3" }, /"node:sqlite" or "better-sqlite3"/],
])("refuses %j with %j at the call", (file, options, message) => {
  expect(() => sqliteStore(file as never, options as never)).toThrow(
    expect.objectContaining({ code: "invalid_options", message: expect.stringMatching(message) }),
  );
});

test("touches nothing before its first call", async () => {
  const file = scratchFile();
  await sqliteStore(file).connect().close();

  expect(existsSync(file)).toBe(false);
});

test("a path with awkward characters, its URL and a link to it are the same store", async () => {
  const file = scratchFile("é 100% ?mode=ro#'.db");
  const link = join(dirname(file), "link.db");
  await openBus(file).publish(order());
  symlinkSync(file, link);

  for (const [index, name] of [pathToFileURL(file), pathToFileURL(file).href, link].entries()) {
    expect(await openBus(name).publish(order())).toEqual({ position: index + 2, duplicate: false });
  }
});

test("a file: URL may have one slash or none, unless a file has that very name", () => {
  const folder = dirname(scratchFile());
  const cwd = vi.spyOn(process, "cwd").mockReturnValue(folder);
  onTestFinished(() => cwd.mockRestore());
  const pathOf = (file: string) => toSettings(file, {}).file;

  const names = [`file:${folder}/a b.db`, "file:a b.db", "FILE:./a%20b.db", "file:x/../a b.db?connection_limit=1"];
  expect(names.map(pathOf)).toEqual(names.map(() => join(folder, "a b.db")));

  writeFileSync(join(folder, "file:a b.db"), "");
  expect(pathOf("file:a b.db")).toBe(join(folder, "file:a b.db"));
});

test.runIf(process.getBuiltinModule("node:sqlite") === undefined)(
  "says so if the named driver is missing",
  async () => {
    await expect(openBus(scratchFile(), { driver: "node:sqlite" }).stats()).rejects.toMatchObject({
      retryable: false,
      details: { reason: "no_driver" },
    });
  },
);
