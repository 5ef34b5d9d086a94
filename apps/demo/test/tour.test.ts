/** @module-tag slow */
import { expect, test } from "vitest";
import { startDemo, TOUR } from "./demo.js";

const SLOW = { timeout: 300_000 };

test("the tour shows each of its seven parts, and loses nothing", SLOW, async () => {
  const { code, stdout, tally } = await startDemo([]).ended();
  expect([code, tally]).toMatchObject([0, TOUR]);
  expect(stdout.match(/^\d\./gm)).toEqual(["1.", "2.", "3.", "4.", "5.", "6.", "7."]);
  expect(stdout.match(/#\/\S+/g)).toEqual(["#/email", "#/country", "#/items/0/quantity"]);
  expect(stdout).toMatch(/billing +order\.\* +2,000 +order\.placed\n/);
  expect(stdout).toMatch(/partner +order\.\*\* +4,000 +order\.placed, order\.parcel\.sent\n/);

  const [, before, first, second, after] =
    /With (\d+) of them billed, process (\d+) gets SIGKILL.*Process (\d+) starts.*the other (\d+)/s.exec(stdout) ?? [];
  expect(second).not.toBe(first);
  expect(Number(before) + Number(after)).toBe(1000);
  // It carried on where it was: starting over would repeat the first 2,000.
  expect(tally.billing.repeated).toBeLessThan(2000);

  expect(stdout).toMatch(/North has its 100 webhooks\. South's 100 .*answered 503.*got the 100 webhooks/s);
  expect(stdout).toMatch(
    /After 3 attempts, payment\.captured for A-3101 is a dead letter.*Redriven: 1\. Shipped: 1\./s,
  );
  expect(stdout).toMatch(/in the store: report, remind:I-1\..*Waiting now: report\..*Reminded: I-2\./s);
  expect(stdout).toMatch(/report has run for \d\d:\d\d:\d\d and \d\d:/);
  expect(stdout).toContain("3,101 charges for 3,101 orders: 0 double, 0 missing.");
  expect(stdout).toMatch(/Nothing was lost\.\n$/);
  expect(stdout).not.toContain("\x1b");
});

test("the tally fails when webhooks are acknowledged and never arrive", SLOW, async () => {
  const { code, stdout, tally } = await startDemo([], { preload: "lossy-network.mjs" }).ended();
  expect([code, tally.billing]).toMatchObject([1, TOUR.billing]);
  expect(tally.partner.lost).toBeGreaterThan(500);
  expect(tally.partner.handled + tally.partner.lost).toBe(6202);
  expect(stdout).toContain(`Signals were lost: ${tally.partner.lost}.`);
});
