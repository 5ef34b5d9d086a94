import { expect, onTestFinished, test } from "vitest";
import { checkSameLibrary } from "../src/library/hazards.js";
import { toSettings } from "../src/options.js";
import { openDatabase } from "../src/worker/driver.js";
import { scratchFile } from "./scratch.js";

test("a connection of the store's library is taken, and one of another copy is refused", () => {
  const settings = toSettings(scratchFile(), {});
  const database = openDatabase(settings);
  onTestFinished(() => database.close());

  expect(() => checkSameLibrary(settings, database)).not.toThrow();
  expect(() => checkSameLibrary(settings, { pragma() {} })).toThrow(
    expect.objectContaining({ retryable: false, details: { reason: "two_libraries", file: settings.file } }),
  );
});
