import { expect, test, vi } from "vitest";
import { installedBetterSqlite, loadedBetterSqlite } from "../src/library/better-sqlite3.js";
import { libraryFor } from "../src/library/choose.js";
import { hasWalResetFix } from "../src/library/library.js";
import { isNodeSqliteLoaded, nodeSqlite } from "../src/library/node-sqlite.js";
import { scratchFile } from "./scratch.js";

// The order of preference. Real copies, in real installs, are in the tooling's test/installs/sqlite.test.ts.
vi.mock("../src/library/better-sqlite3.js");
vi.mock("../src/library/node-sqlite.js");

const [BUGGY, FIXED] = ["3.49.2", "3.53.2"];
const NONE = { problem: "there is none" };
const builtIn = (version: string) => ({ driver: "node:sqlite", version }) as const;
const better = (version: string, folder = "installed") => ({ driver: "better-sqlite3", version, folder }) as const;

function given({ node = NONE, nodeIsLoaded = false, loaded = NONE, installed = NONE }: Record<string, never>) {
  vi.mocked(nodeSqlite).mockReturnValue(node);
  vi.mocked(isNodeSqliteLoaded).mockReturnValue(nodeIsLoaded);
  vi.mocked(loadedBetterSqlite).mockReturnValue(loaded);
  vi.mocked(installedBetterSqlite).mockReturnValue(installed);
}

test("the fix is in 3.51.3 and later, and in two patches of older lines", () => {
  const fixed = ["3.44.6", "3.50.7", "3.50.10", "3.51.3", "3.52.0", "3.100.0", "4.0.0"];
  const buggy = ["3.7.0", "3.44.5", "3.45.9", "3.49.2", "3.50.6", "3.51.0", "3.51.2"];
  expect([...buggy, ...fixed].filter(hasWalResetFix)).toEqual(fixed);
});

test.each([
  ["node", { node: builtIn(FIXED), installed: better(FIXED) }],
  ["installed", { node: builtIn(BUGGY), installed: better(FIXED) }],
  ["node", { node: builtIn(BUGGY), installed: better(BUGGY) }],
  ["node", { node: builtIn(BUGGY) }],
  ["installed", { installed: better(BUGGY) }],
  ["loaded", { node: builtIn(FIXED), loaded: better(BUGGY, "loaded"), installed: better(FIXED) }],
  ["node", { node: builtIn(BUGGY), nodeIsLoaded: true, loaded: better(FIXED), installed: better(FIXED) }],
  ["node", { driver: "node:sqlite", node: builtIn(BUGGY), loaded: better(FIXED) }],
  ["installed", { driver: "better-sqlite3", node: builtIn(FIXED), nodeIsLoaded: true, installed: better(BUGGY) }],
])("takes the %s one of %j", (wanted, state) => {
  given(state);
  expect(libraryFor({ file: scratchFile(), driver: state.driver })).toEqual(state[wanted]);
});

test("a file keeps its library when the application loads another, and a new file follows", () => {
  const file = scratchFile();
  given({ node: builtIn(FIXED) });
  libraryFor({ file });
  given({ node: builtIn(FIXED), loaded: better(FIXED) });

  expect(libraryFor({ file }).driver).toBe("node:sqlite");
  expect(libraryFor({ file: scratchFile() }).driver).toBe("better-sqlite3");
});
