import assert from "node:assert/strict";
import { type Codec, parseSignal, SigError } from "@sig/core";
import type { Subscription } from "../../subscription/subscriptions.js";
import { countsOf, eventually, numbered, range, refuse, replayed, signal, sorted } from "../steps.js";
import type { Cases } from "../trial.js";

/** JSON, but for two values of `data` that it pretends not to manage. */
export const pickyCodec: Codec = {
  encoding: "picky",
  encode(one) {
    if (one.data === "unwritable") throw new SigError("encode_failed", "cannot write this");
    return new TextEncoder().encode(JSON.stringify(one));
  },
  decode(bytes) {
    const one = parseSignal(JSON.parse(new TextDecoder().decode(bytes)));
    if (one.data === "unreadable") throw new SigError("decode_failed", "cannot read this");
    return one;
  },
};

export const storageCases: Cases = {
  async "a signal that cannot be encoded fails its own publish whole, and no other"(trial) {
    const bus = await trial.bus({ codec: pickyCodec });
    const calls = [[signal("job", 0)], [signal("job", 1), signal("job", "unwritable")], [signal("job", 2)]];
    const results = await Promise.allSettled(calls.map((signals) => bus.publish(signals)));
    assert.deepEqual(
      results.map((result) => (result.status === "rejected" ? result.reason.code : "ok")),
      ["ok", "encode_failed", "ok"],
    );
    assert.deepEqual(await replayed(bus, "**"), [0, 2]);
  },

  async "data is stored as it was at the call"(trial) {
    const bus = await trial.bus();
    const data = { count: 1 };
    const call = bus.publish(signal("job", data));
    data.count++;
    await call;
    assert.deepEqual(await replayed(bus, "**"), [{ count: 1 }]);
  },

  async "a signal that cannot be decoded is a dead letter with its bytes, and its neighbours are handled"(trial) {
    const bus = await trial.bus({ codec: pickyCodec });
    const bad = signal("job", "unreadable", { subject: "A" });
    const [, result] = await bus.publish([signal("job", 0, { subject: "A" }), bad, signal("job", 2, { subject: "A" })]);
    for (const ordered of [false, true]) {
      const seen: unknown[] = [];
      await bus.subscribe("job", ({ data }) => seen.push(data), { name: `${ordered}`, ordered });
      await bus.idle();
      assert.deepEqual(sorted(seen), [0, 2]);
      const letters = await bus.deadLetters.list({ subscription: `${ordered}` });
      const summary = letters.map((letter) => [letter.signal, [...(letter.raw ?? [])], letter.error.code]);
      assert.deepEqual(summary, [[undefined, [...pickyCodec.encode(bad)], "decode_failed"]]);
    }
    await assert.rejects(replayed(bus, "**"), { code: "decode_failed", details: { position: result?.position } });
  },

  async "retention removes old signals, but none that a subscription needs"(trial) {
    const bus = await trial.bus({ retention: { maxCount: 10 } });
    const seen: unknown[] = [];
    let mended = false;
    await (await bus.subscribe("job", () => {}, { name: "stopped" })).close();
    await bus.subscribe(
      "job",
      ({ data }) => {
        if (mended) seen.push(data);
        else if (data === 100) refuse();
        else if (data === 101) throw new SigError("later", "later", { retryAfter: 600_000 });
      },
      { name: "running" },
    );
    await bus.publish(numbered(300));
    await eventually(() => countsOf(bus, "running"), { lag: 1, inFlight: 0, retrying: 1, deadLetters: 1 });
    const late: unknown[] = [];
    await bus.subscribe("job", ({ data }) => late.push(data), { name: "stopped" });
    await eventually(() => sorted(late), range(300));
    await eventually(async () => Number((await replayed(bus, "**"))[0]) >= 100, true);
    const kept = await replayed(bus, "**");
    assert.deepEqual([kept.includes(101), kept.slice(-10)], [true, range(10, 290)]);
    mended = true;
    await bus.deadLetters.redrive({ subscription: "running" });
    await eventually(() => seen, [100]);
  },

  async "positions go on rising after retention has emptied the log"(trial) {
    const bus = await trial.bus({ retention: { maxAge: 100 } });
    const before = await bus.publish(numbered(20));
    await eventually(() => replayed(bus, "**"), []);
    assert.equal((await bus.stats()).head, before.at(-1)?.position);
    const seen: number[] = [];
    await bus.subscribe("job", (_, { position }) => seen.push(position), { name: "s" });
    const { position } = await (await trial.bus()).publish(signal("job", 20));
    assert.ok(position > (before.at(-1)?.position ?? 0));
    await bus.idle();
    assert.deepEqual(seen, [position]);
  },

  async "a stopped subscription holds back retention only for what it selects, and gets that"(trial) {
    const bus = await trial.bus({ retention: { maxCount: 10 } });
    if (!trial.capabilities.selection) return;
    const seen: unknown[] = [];
    const subscribe = (): Promise<Subscription> =>
      bus.subscribe("rare", ({ data }) => seen.push(data), { name: "s", recipient: "a" });
    await (await subscribe()).close();
    await bus.publish([...numbered(200), signal("rare", "theirs", { recipient: "b" })]);
    await bus.publish([signal("rare", "ours", { recipient: "a" }), ...numbered(200, 200)]);
    await eventually(async () => (await replayed(bus, "job")).includes(199), false);
    await subscribe();
    await bus.idle();
    assert.deepEqual(seen, ["ours"]);
    await eventually(() => replayed(bus, "rare"), []);
  },
};
