import assert from "node:assert/strict";
import type { Signal } from "@sig/core";
import type { Bus } from "../../bus.js";
import { timetableOf } from "../../records/timetable.js";
import type { Schedule } from "../../schedules/scheduler.js";
import { eventually, range, replayed, signal, sorted } from "../steps.js";
import type { Cases, Trial } from "../trial.js";

export const HOUR = 3_600_000;

/** Only Sig's own stores have schedules. Any other has to say so. */
export function withSchedules(cases: Cases, options: Parameters<Trial["bus"]>[0] = {}): Cases {
  const guarded = Object.entries(cases).map(([name, body]) => {
    const run = async (trial: Trial): Promise<void> => {
      const bus = await trial.bus(options);
      if (timetableOf(await trial.connection())) await body(trial);
      else await assert.rejects(bus.schedule(signal("job", 0), { delay: 0 }), { code: "unsupported" });
    };
    return [name, run];
  });
  return Object.fromEntries(guarded);
}

/** A bus that fires what is due, and what it has heard. */
export async function firingBus(trial: Trial): Promise<{ bus: Bus; heard: Signal[] }> {
  const bus = await trial.bus();
  const heard: Signal[] = [];
  bus.on("**", (one) => heard.push(one));
  await bus.idle();
  return { bus, heard };
}

export async function listAll(bus: Bus, limit: number): Promise<Schedule[]> {
  const all: Schedule[] = [];
  for (;;) {
    const page = await bus.schedules.list({ after: all.at(-1), limit });
    all.push(...page);
    if (page.length < limit) return all;
  }
}

export const scheduleCases: Cases = withSchedules({
  async "a signal waits outside the log, and another process publishes it as it is, once and not early"(trial) {
    const [bus, first, second] = [await trial.bus(), await firingBus(trial), await firingBus(trial)];
    const envelope = { subject: "A", recipient: "acme", topic: "t", cause: signal("cause", 0) };
    const [soon, far] = [signal("job", { soon: true }, envelope), signal("job", "far")];
    await bus.schedule(far, { at: new Date("2999-01-01") });
    const early: number[] = [];
    const { at } = await bus.schedule(soon, { delay: 300 });
    for (const one of [first, second]) one.bus.on("job", () => Date.now() < at.getTime() && early.push(Date.now()));
    await eventually(() => [first.heard, second.heard], [[soon], [soon]]);
    assert.deepEqual([early, await replayed(bus, "**")], [[], [soon.data]]);
    assert.deepEqual(await bus.schedules.list(), [
      { name: `/conformance ${far.id}`, at: new Date("2999-01-01"), signal: far },
    ]);
    const selected: unknown[] = [];
    await bus.subscribe("job", ({ data }) => selected.push(data), { name: "s", recipient: "acme" });
    await bus.idle();
    assert.deepEqual(selected, [soon.data]);
  },

  async "a bus with no handler fires nothing, and the first to have one fires what is overdue, in order"(trial) {
    const bus = await trial.bus();
    await Promise.all([3, 1, 2].map((time) => bus.schedule(signal("job", time), { at: new Date(time) })));
    await bus.idle();
    assert.deepEqual([await replayed(bus, "**"), (await bus.schedules.list()).length], [[], 3]);
    const seen: unknown[] = [];
    await (await trial.bus()).subscribe("job", ({ data }) => seen.push(data), { name: "s" });
    await eventually(() => seen, [1, 2, 3]);
  },

  async "a name is replaced or kept, and is free again once it is cancelled or fired"(trial) {
    const { bus } = await firingBus(trial);
    const name = `it's "é" \\ %`;
    const put = (data: number, delay: number, ifExists?: "keep"): Promise<unknown> =>
      bus.schedule(signal("job", data), { name, delay, ifExists });
    const [, replaced, kept] = await Promise.all([put(1, HOUR), put(2, 2 * HOUR), put(3, 0, "keep")]);
    assert.deepEqual(kept, replaced);
    assert.deepEqual(
      (await bus.schedules.list()).map((one) => [one.name, one.signal?.data]),
      [[name, 2]],
    );
    assert.deepEqual(await Promise.all([bus.schedules.cancel(name), bus.schedules.cancel(name)]), [true, false]);
    for (const data of [4, 5]) {
      await put(data, 0, "keep");
      await bus.idle();
    }
    assert.deepEqual([await replayed(bus, "**"), await bus.schedules.cancel(name)], [[4, 5], false]);
  },

  async "a signal that the log has already is dropped"(trial) {
    const { bus } = await firingBus(trial);
    const fired: unknown[] = [];
    bus.events.on("fired", ({ name, type, position, duplicate }) => fired.push({ name, type, position, duplicate }));
    const one = signal("job", 1);
    const { position } = await bus.publish(one);
    await bus.schedule(one, { delay: 0, name: "again" });
    await bus.idle();
    assert.deepEqual([await replayed(bus, "**"), await bus.schedules.list()], [[1], []]);
    assert.deepEqual(fired, [{ name: "again", type: "job", position, duplicate: true }]);
  },

  async "they are listed soonest first, in pages that survive a cancellation"(trial) {
    const bus = await trial.bus();
    assert.deepEqual([await bus.schedules.list(), await bus.schedules.cancel("none")], [[], false]);
    const names = range(70).map((index) => `n${100 + index}`);
    const at = (index: number): Date => new Date(Date.UTC(2999, 0, 1 + Math.floor(index / 25)));
    await Promise.all(
      range(70)
        .toReversed()
        .map((index) => bus.schedule(signal("job", index), { at: at(index), name: names[index] })),
    );
    await bus.repeat(signal("job", "yearly"), { name: "yearly", cron: "0 0 1 1 *" });
    assert.deepEqual(
      (await listAll(bus, 20)).map(({ name }) => name),
      ["yearly", ...names],
    );
    const after = (await bus.schedules.list({ limit: 3 })).at(-1);
    await bus.schedules.cancel(String(after?.name));
    assert.deepEqual((await bus.schedules.list({ after, limit: 1 }))[0]?.name, "n102");
  },

  async "a cancellation that races with the firing is true and never published, or false and published"(trial) {
    const [bus, { bus: firing }] = [await trial.bus(), await firingBus(trial), await firingBus(trial)];
    const published: number[] = [];
    const lane = async (first: number): Promise<void> => {
      for (const index of range(15, first)) {
        await firing.schedule(signal("job", index), { delay: 0, name: `n${index}` });
        for (const _ of range(index % 4)) await bus.stats();
        if (!(await bus.schedules.cancel(`n${index}`))) published.push(index);
      }
    };
    await Promise.all([0, 15, 30, 45].map(lane));
    await firing.idle();
    assert.deepEqual(sorted(await replayed(bus, "**")), sorted(published));
  },

  async "a replacement that races with the firing is not lost"(trial) {
    const [bus, { bus: firing }] = [await trial.bus(), await firingBus(trial), await firingBus(trial)];
    const race = async (index: number): Promise<void> => {
      await firing.schedule(signal("old", index), { delay: 0, name: `n${index}` });
      for (const _ of range(index % 4)) await bus.stats();
      await bus.schedule(signal("new", index), { delay: HOUR, name: `n${index}` });
    };
    await Promise.all(range(40).map(race));
    await firing.idle();
    const waiting = (await bus.schedules.list()).filter((one) => one.signal?.type === "new");
    assert.deepEqual([sorted(waiting.map((one) => one.signal?.data)), await replayed(bus, "new")], [range(40), []]);
  },

  async "a crowd that is due at once is fired by several processes, each signal once"(trial) {
    const bus = await trial.bus();
    await Promise.all(range(2500).map((index) => bus.schedule(signal("job", index), { at: new Date(0) })));
    await Promise.all([firingBus(trial), firingBus(trial)]);
    assert.deepEqual([sorted(await replayed(bus, "**")), await bus.schedules.list()], [range(2500), []]);
  },

  async "a handler's schedule has its cause, and idle waits for it if it is due"(trial) {
    const bus = await trial.bus();
    const order = signal("order", 0);
    const reminders: Signal[] = [];
    bus.on("reminder", (reminder) => reminders.push(reminder));
    await bus.subscribe(
      "order",
      async (_, context) => {
        await context.schedule(signal("reminder", "late"), { delay: HOUR, key: "late" });
        if (context.attempt === 1) throw new Error("once more");
        await context.schedule(signal("reminder", "now"), { delay: 0 });
      },
      { name: "s", retryInterval: 1 },
    );
    await bus.publish(order);
    await bus.idle();
    assert.deepEqual(await replayed(bus, "**", { correlationId: order.id }), [0, "now"]);
    const waiting = (await bus.schedules.list()).map((one) => one.signal);
    assert.deepEqual(
      [...reminders, ...waiting].map((one) => [one?.data, one?.causationid, one?.correlationid]),
      [
        ["now", order.id, order.id],
        ["late", order.id, order.id],
      ],
    );
  },
});
