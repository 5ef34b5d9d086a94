import { setTimeout as sleep } from "node:timers/promises";
import { seeded } from "../crash/random.js";
import type { StoreSource } from "../crash/store-source.js";
import { checkLimits, endedIn, peaksOf } from "./peaks.js";
import { inScene } from "./scene.js";
import { job, NAME, SHARED } from "./workload.js";

const LEASE = 1000;
const KEYS = 8;

/**
 * Kills the competing consumers of a subscription that has `perKey` and `shared`, and pauses and seeks it meanwhile.
 * Checks that no limit is passed while leases hold, that nothing is claimed during a pause, that every signal is handled,
 * and again after each seek to before it, and that the dead processes' share comes back. Resolves to the violations.
 */
export function runLimitsCrashTest(options: StoreSource & { seed: number; kills: number }): Promise<string[]> {
  return inScene(options, LEASE, async ({ bus, ordered, violations, start, notes, until }) => {
    const random = seeded(String(options.seed));
    const below = (end: number): number => Math.floor(random() * end);
    /** Since when each signal has been owed a run. */
    const owed = new Map<number, number>();
    const positions: number[] = [];
    const pauses: (readonly [from: number, to: number])[] = [];

    function unpaid(): number[] {
      for (const { position, began, counts } of endedIn(notes())) {
        if (counts && began >= (owed.get(position) ?? 0)) owed.delete(position);
      }
      return [...owed.keys()];
    }

    async function publish(): Promise<void> {
      const jobs = Array.from({ length: 30 }, () => job(`k${Math.min(below(KEYS), below(KEYS))}`, below(25)));
      for (const { position } of await bus.publish(jobs)) positions.push(position) && owed.set(position, 0);
    }

    async function pause(): Promise<void> {
      await bus.pauseSubscription(NAME);
      const from = Date.now();
      await publish();
      await sleep(below(300));
      pauses.push([from, Date.now()]);
      await bus.resumeSubscription(NAME);
    }

    /** To a little before the first signal that is owed a run, so that it skips none. */
    async function seekBack(): Promise<void> {
      const after = Math.max(0, Math.min(...unpaid(), (positions.at(-1) ?? 0) + 1) - 1 - below(20));
      const now = Date.now();
      await bus.seekSubscription(NAME, { after });
      for (const position of positions) if (position > after) owed.set(position, now);
    }

    const children = [start(), start(), start()];
    await Promise.all(children.map((child) => child.ready));
    for (let kill = 0; kill < options.kills && violations.length === 0; kill++) {
      await [publish, pause, publish, seekBack][kill % 4]?.();
      const slot = below(children.length);
      await children[slot]?.ready;
      await sleep(below(200));
      await children[slot]?.kill();
      children[slot] = start();
    }
    await until(async () => (await bus.stats()).subscriptions[0]?.lag === 0, "the backlog did not drain");
    if (unpaid().length > 0) violations.push(`${unpaid()} were not handled, or not after a seek`);

    const drained = notes().length;
    await until(async () => {
      await bus.publish(Array.from({ length: SHARED }, (_, key) => job(`k${key}`, 300)));
      return peaksOf(notes().slice(drained)).inAll === SHARED;
    }, "the dead processes' share did not come back");

    violations.push(...checkLimits(notes(), ordered));
    for (const note of notes()) {
      const paused = note.kind === "claimed" && pauses.some(([from, to]) => note.sent > from && note.answered < to);
      if (paused) violations.push("a signal was claimed during a pause");
    }
  });
}
