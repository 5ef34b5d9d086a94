import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { conformanceTests } from "@sig/bus/testing";
import { sqliteStore } from "@sig/store-sqlite";
import { afterAll, test } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "sig-conformance-"));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

let files = 0;
const createStore = (options) => sqliteStore(join(folder, `${++files}.db`), options);
for (const { name, run } of conformanceTests({ createStore })) {
  test.concurrent(name, { tags: name.includes("random") ? ["slow"] : [] }, run);
}
