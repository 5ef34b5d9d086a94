import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { filesOf } from "../../src/docs/examples.js";
import { readPage } from "../../src/docs/pages.js";
import { writeFiles } from "../folder.js";
import { createProject } from "./project.js";
import { node24 } from "./runtimes.js";
import { installers } from "./tarballs.js";

const page = readPage("docs/tutorial.md");
const scripts = page.tokens.filter(({ type, lang }) => type === "code" && lang === "sh").map(({ text }) => text);
const [install, check, serve, order, work, look, ...untested] = scripts;

const project = createProject();

beforeAll(async () => {
  for (const file of readdirSync(project.folder)) rmSync(join(project.folder, file));
  const names = [...install.matchAll(/^npm install (?:--save-dev )?(.*)/gm)].flatMap(([, list]) => list.split(" "));
  await installers.npm(project, names);
  writeFiles(project.folder, filesOf(page));
});

afterAll(() => {
  project.remove();
});

/** The arguments with which `env` runs one of the page's scripts, on Node 24 and any free port. */
function shell(script) {
  return [`PATH=${dirname(node24())}:${process.env.PATH}`, "PORT=0", "no_proxy=127.0.0.1", "sh", "-ec", script];
}

const run = (script) => project.run("env", ...shell(script));

/** Starts a script whose last command goes on running. */
function start(script) {
  const child = spawn("env", shell(script.replace(/.*$/, "exec $&")), { cwd: project.folder });
  onTestFinished(() => void child.kill("SIGKILL"));
  const closed = once(child, "close");
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));

  return {
    async printed(pattern) {
      await expect.poll(() => output, { timeout: 120_000 }).toMatch(pattern);
      return pattern.exec(output);
    },
    /** Resolves to the exit status. */
    async stop(signal) {
      child.kill(signal);
      return (await closed)[0];
    },
  };
}

test("the page has no command that is not run here", () => {
  expect(untested).toEqual([]);
});

test("the tutorial's project type-checks, and passes its own tests", async () => {
  expect(await run(check)).toMatch(/\bpass 3\b/);
});

test("an order outlives its killed server, and a worker that starts later invoices it", async () => {
  const server = start(serve);
  const [, url] = await server.printed(/listening at (\S+)\n/);
  const { orderId } = JSON.parse(await run(order.replace("http://127.0.0.1:3000", url)));
  await server.stop("SIGKILL");

  const worker = start(work);
  await worker.printed(/billing handled order\.placed/);
  await worker.printed(/reminders handled invoice\.issued/);
  expect(await worker.stop("SIGINT")).toBe(0);

  const report = await run(look);
  const log = report.match(/^\{.*/gm).map((line) => JSON.parse(line));
  expect(log).toMatchObject([
    { type: "order.placed", recipient: "acme", data: { orderId, cents: 1999 } },
    { type: "invoice.issued", recipient: "acme", data: { orderId, number: 1 }, causationid: log[0].id },
  ]);
  expect(report).toMatch(/^billing +order\.placed +0 /m);
});
