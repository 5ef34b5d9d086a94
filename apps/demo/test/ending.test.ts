/** @module-tag slow */
import { expect, test } from "vitest";
import { startDemo } from "./demo.js";

test("Ctrl-C ends the tour quietly, and leaves nothing behind", async () => {
  const demo = startDemo([]);
  await demo.says(/orders are stored/);
  demo.signalAll("SIGINT");
  expect(await demo.ended()).toMatchObject({ code: 130, stderr: "", tally: {} });
});

test("so does a reader that goes away", async () => {
  const demo = startDemo([]);
  await demo.says(/A small shop/);
  demo.child.stdout.destroy();
  expect(await demo.ended()).toMatchObject({ code: 130, stderr: "" });
});

test("a worker that dies unasked is a failure, and not a hang", async () => {
  const demo = startDemo(["--watch"]);
  process.kill(Number(await demo.says(/Worker +process (\d+)\n/)), "SIGKILL");
  expect(await demo.ended()).toMatchObject({ code: 1, stderr: expect.stringContaining("the worker ended by itself") });
});

test("the worker does not outlive a demo that is killed", async () => {
  const demo = startDemo(["--watch"]);
  await demo.says(/Worker +process/);
  demo.child.kill("SIGKILL");
  expect(await demo.closed).toEqual([null, "SIGKILL"]);
});

test.each([
  ["--wach", "--wach"],
  ["a.jsonl b.jsonl", "one file at most"],
  ["--watch a.jsonl", "takes no file"],
  ["--store mysql://ada:hunter2@127.0.0.1", "starts with postgres:// or nats://"],
  ["postgres://ada:hunter2@127.0.0.1", "needs --store before it"],
])("%s is wrong usage", async (line, message) => {
  const { code, stdout, stderr } = await startDemo(line.split(" ")).ended();
  expect([code, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(message);
  expect(stderr).not.toContain("hunter2");
});
