import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { BIN, fixture, workspace } from "./sig.js";

const PACKAGE = join(dirname(BIN), "..");
const COMMANDS = [
  "publish",
  "tail",
  "replay",
  "status",
  "pause",
  "resume",
  "seek",
  "remove",
  "schedules",
  "schedules list",
  "schedules cancel",
  "dlq",
  "dlq list",
  "dlq redrive",
  "dlq purge",
  "serve",
  "check",
  "docs",
];

test.each(["", ...COMMANDS])("sig %s --help shows examples, on standard output", async (command) => {
  const { code, stdout, stderr } = await workspace().sig(`${command} --help`.trim().split(" "));
  expect([code, stderr]).toEqual([0, ""]);
  expect(stdout.split("Examples:")[1]).toContain(`sig ${command}`);
});

test("--version is that of the package, also when another package holds a copy of the command", async () => {
  const { folder, write, shell, sig } = workspace();
  const { version } = JSON.parse(readFileSync(join(PACKAGE, "package.json"), "utf8"));
  expect(await sig(["--version"])).toEqual({ code: 0, stdout: `${version}\n`, stderr: "" });

  cpSync(dirname(BIN), join(folder, "lib/tools/cli"), { recursive: true });
  symlinkSync(join(PACKAGE, "node_modules"), join(folder, "node_modules"));
  write("package.json", '{"version":"7.8.9","type":"module"}');
  write("lib/package.json", '{"type":"module"}');
  expect((await shell(`"${process.execPath}" lib/tools/cli/bin.js --version`)).stdout).toBe("7.8.9\n");
});

test.each([
  ["", "Usage: sig"],
  ["statsu", "Did you mean status?"],
  ["status --jsno", "Did you mean --json?"],
  ["dlq redrive", "missing required argument 'subscription'"],
  ["dlq redrive billing one", "Write a whole number"],
  ["dlq purge billing", "add --yes"],
  ["replay order.pl*", "a wildcard is a whole segment"],
  ["replay order..placed", "empty segment"],
  ["replay --since 2026-02-30", "Write an age"],
  ["check a.json b.json --level sideways", "backward, forward"],
  ["docs x.mjs --version 2", "--api-version"],
  ["publish --type a --version 2", "--version goes with no command"],
  ["publish --data 1", "needs --type"],
  ["publish --type a a.jsonl", "not both"],
  ["publish --type a --data {total:1}", "--data must be JSON"],
  ['publish --type a --data 1,"type":"b"', "--data must be JSON"],
  ["publish --type a --store=", "must be a SQLite file, or a URL"],
  ["status --store postgres://127.0.0.1/db?schema=a;b", "the schema must be"],
  ["status --store nats://127.0.0.1?stream=a.b", "the stream must be"],
  ["serve --token short", "at least 16"],
  ["serve --allow-host http://a/", "--allow-host takes"],
])("sig %s is wrong usage: exit 2, and nothing is created", async (line, message) => {
  const { folder, sig } = workspace();
  const { code, stdout, stderr } = await sig(line.split(" ").filter(Boolean));
  expect(stderr).toContain(message);
  expect([code, stdout, readdirSync(folder)]).toEqual([2, "", []]);
});

test.each([
  "status --stor=postgres://ada:hunter2@127.0.0.1/db",
  "postgres://ada:hunter2@127.0.0.1/db",
  "publish nats://hunter2@127.0.0.1",
  "replay --limit postgres://127.0.0.1/db?password=hunter2",
  "publish --type a --store postgress://ada:hunter2@127.0.0.1/db",
  "publish --type a --store postgres:/ada:hunter2@127.0.0.1/db",
  "publish --type a --store postgres://ada:hunter2/x@127.0.0.1/db",
  "publish --type a --store ada:hunter2@127.0.0.1/db",
  "publish --type a --store nats://ada:hunter2#x@127.0.0.1",
])("sig %s fails without showing the password", async (line) => {
  const { folder, sig } = workspace();
  const { code, stdout, stderr } = await sig(line.split(" "));
  expect(code).toBeGreaterThan(0);
  expect(stderr).toMatch(/^sig: /);
  expect(stdout + stderr).not.toContain("hunter2");
  expect(readdirSync(folder)).toEqual([]);
});

test("help does not show the secrets in the environment", async () => {
  const env = { SIG_STORE: "nats://hunter2@127.0.0.1", SIG_TOKEN: "hunter2-hunter2-hunter2" };
  expect((await workspace(env).sig(["serve", "--help"])).stdout).not.toContain("hunter2");
});

test("the store is --store, before or after the command, else SIG_STORE, else signals.db", async () => {
  const { folder, sig } = workspace();
  const env = { SIG_STORE: "env.db" };
  const made = (name: string) => existsSync(join(folder, name));
  await sig(["--store", "before.db", "publish", "--type", "a"], { env });
  await sig(["publish", "--type", "a", "--store", "after.db"], { env });
  expect(["before.db", "after.db", "env.db"].map(made)).toEqual([true, true, false]);
  await sig(["publish", "--type", "a"], { env });
  expect(["env.db", "signals.db"].map(made)).toEqual([true, false]);
  await sig(["publish", "--type", "a"]);
  expect(made("signals.db")).toBe(true);
});

test.each([
  ["--help", ["core"]],
  ["status", ["bus", "core", "serde", "store-sqlite"]],
  [`docs ${fixture("definitions.mjs")}`, ["core", "schema"]],
])("sig %s loads only the packages that it needs", async (line, packages) => {
  const { folder, sig } = workspace({ NODE_OPTIONS: `--import=${pathToFileURL(fixture("log-imports.mjs"))}` });
  await sig(line.split(" "));
  const imported = readFileSync(join(folder, "imports.log"), "utf8").match(/(?<=^@sig\/)[\w-]+/gm);
  expect([...new Set(imported)].sort()).toEqual(packages);
});
