/** @module-tag slow */
import { expect, test } from "vitest";
import { all, startDemo } from "./demo.js";

const line = (id: string | number, more: object = {}) =>
  `${JSON.stringify({ specversion: "1.0", id: String(id), source: "/crm", type: "user.joined", ...more })}\n`;

const run = (content: string | Uint8Array, preload?: string) =>
  startDemo(["events.jsonl"], { files: { "events.jsonl": content }, ...(preload && { preload }) }).ended();

test("every event of a file is stored and delivered, whatever its type", async () => {
  const odd = [
    line("a", { type: "Microsoft.Storage.BlobCreated", data_base64: "AP+A" }),
    line("b", { type: "Order Placed", datacontenttype: "text/plain", data: "Zoë 😀" }),
    line("c", { type: "order.placed", data: "not the shop's kind of order" }),
    line("d", { type: "*..>" }),
    line("d", { source: "/elsewhere" }),
  ];
  const many = Array.from({ length: 600 }, (_, id) => line(id));
  const text = [...odd, ...many, line(0)].join("").replaceAll("\n", "\r\n");
  const { code, stdout, stderr, tally } = await run(Buffer.from(`\ufeff${text}`, "utf16le"));
  expect([code, stderr, tally]).toMatchObject([0, "", { worker: all(605), partner: all(605) }]);
  expect(stdout).toContain("605 stored, 1 duplicate, 0 refused");
});

test("a bad line is reported with its number and cause, the rest arrive, and the exit status says so", async () => {
  const { code, stdout, stderr, tally } = await run(`${line(1)}\x1b[2J\n\n${line(2, { time: "yesterday" })}${line(3)}`);
  expect([code, tally]).toMatchObject([1, { worker: all(2), partner: all(2) }]);
  expect(stderr).toMatch(/line 2: an event is a JSON object.*\n +line 4: .*#\/time/);
  expect(stderr).not.toContain("\x1b");
  expect(stdout).toContain("2 stored, 0 duplicate, 2 refused");
});

test("the tally counts exactly what went missing", async () => {
  const { code, tally } = await run(Array.from({ length: 30 }, (_, id) => line(id)).join(""), "lossy-network.mjs");
  expect([code, tally]).toMatchObject([1, { worker: all(30), partner: { published: 30, handled: 27, lost: 3 } }]);
});

test.each([
  ["missing.jsonl", /no such file.*missing\.jsonl/],
  [".", /is a folder/],
  ["empty.jsonl", /holds no valid event/],
])("%s is refused", async (file, message) => {
  const { code, stderr } = await startDemo([file], { files: { "empty.jsonl": "" } }).ended();
  expect([code, stderr]).toEqual([1, expect.stringMatching(message)]);
});
