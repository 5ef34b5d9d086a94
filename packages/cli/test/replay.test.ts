/** @module-tag slow */
import { existsSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { parseSignal } from "@sig/core";
import { expect, test } from "vitest";
import { sqlitePlace } from "./engines.js";
import { event, events, idsIn } from "./events.js";
import { busOn } from "./incident.js";
import { workspace } from "./sig.js";

async function logOf(signals: readonly object[]) {
  const space = workspace();
  const place = sqlitePlace(space.folder);
  const bus = busOn(place.open());
  await bus.publish(signals.map((signal) => parseSignal(signal)));
  const ids = async (line: string) => idsIn((await space.sig(line.split(" "))).stdout).join(" ");
  return { ...space, place, bus, ids };
}

test("replay selects by pattern, position, number, id and time", async () => {
  const { bus, ids } = await logOf([
    event("a"),
    event("b", { type: "order.item.added" }),
    event("c", { type: "user" }),
  ]);
  await sleep(5);
  const between = new Date().toISOString();
  await sleep(5);
  await bus.publish(parseSignal(event("d")));
  expect(await ids("replay order.* user")).toBe("a c d");
  expect(await ids("replay order.** --after 1 --limit 1")).toBe("b");
  expect(await ids("replay --id c")).toBe("c");
  expect(await ids(`replay --since ${between}`)).toBe("d");
  expect(await ids(`replay --since 1h --until ${between}`)).toBe("a b c");
  expect(await ids(`tail --since ${between} --limit 1`)).toBe("d");
});

test("a signal that cannot be read is reported, the rest are printed, and the job has failed", async () => {
  const { place, bus, sig } = await logOf([event("a")]);
  const codec = { encoding: "private", encode: () => new Uint8Array([1]), decode: () => expect.unreachable() };
  await busOn(place.open({ codec })).publish([parseSignal(event("x")), parseSignal(event("y"))]);
  await bus.publish([parseSignal(event("b")), parseSignal(event("c"))]);
  for (const command of ["replay", "tail"]) {
    const { code, stdout, stderr } = await sig([command, "--after", "0", "--limit", "2"]);
    expect([code, idsIn(stdout)]).toEqual([1, ["a", "b"]]);
    expect(stderr.match(/position \d cannot be read/g)).toEqual([2, 3].map((n) => `position ${n} cannot be read`));
  }
});

test("text for people is brief, but whole for one id", async () => {
  const data = { note: "x".repeat(300), end: true };
  const { sig } = await logOf([event("a", { subject: "A-1", time: "2026-03-01T10:00:00Z", tenant: "acme", data })]);
  const brief = (await sig(["replay", "--text"])).stdout;
  expect(brief).toMatch(/^#1 {2}order\.placed {2}A-1 {2}from \/shop at 2026-03-01T10:00:00Z\n {2}id a\n.*x…\n$/);
  expect((await sig(["replay", "--text", "--id", "a"])).stdout).toMatch(/tenant acme.*x{300}.*end: true/s);
  expect(await sig(["replay", "--text", "user.*"])).toEqual({
    code: 0,
    stdout: "",
    stderr: "No signal matches user.*.\n",
  });
});

test("a closed pipe and Ctrl-C end it quietly", async () => {
  const { shell, start } = await logOf(events(3000, { data: "x".repeat(500) }));
  const piped = await shell("sig replay | head -n 1 && sig tail --after 0 | head -n 1");
  expect([piped.code, idsIn(piped.stdout)]).toEqual([0, ["0", "0"]]);
  expect(piped.stderr).toBe("Following **. Press Ctrl-C to stop.\n");

  const replay = start(["replay"]);
  replay.child.stdout.once("data", () => replay.child.kill("SIGINT"));
  expect(await replay.ended).toMatchObject({ code: "SIGINT", stderr: "" });
});

test.skipIf(!existsSync("/dev/full"))("a result that cannot be written is a failure", async () => {
  const { shell } = await logOf(events(1));
  const { code, stderr } = await shell("sig replay > /dev/full");
  expect(code).toBe(1);
  expect(stderr).toMatch(/^sig: cannot write the result: ENOSPC.*\n$/);
});

test("a store in the place of a pattern gets a hint, unless signals match it", async () => {
  const { sig, write } = await logOf([event("a")]);
  for (const name of ["y.db", "order.placed"]) write(name, "");
  for (const pattern of ["y.db", "postgres://ada:hunter2@127.0.0.1/db"]) {
    const { code, stdout, stderr } = await sig(["replay", pattern]);
    expect([code, stdout]).toEqual([0, ""]);
    expect(stderr).toContain("--store");
    expect(stderr).not.toContain("hunter2");
  }
  expect((await sig(["replay", "y.db", "--store", "missing.db"])).stderr).toContain("is read as a pattern");
  for (const pattern of ["order.placed", "z.db"]) expect((await sig(["replay", pattern])).stderr).toBe("");
});
