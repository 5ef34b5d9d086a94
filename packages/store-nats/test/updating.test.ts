import type { Signal } from "@sig/core";
import { natsStore } from "@sig/store-nats";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { collect, later, newStream, noNats, openBus, openClient, range, signal, useNats } from "./server.js";

describe.skipIf(noNats)("changing a subscription", () => {
  const nats = useNats();

  test.each([false, true])("a new pattern keeps the progress and the attempts (ordered: %s)", async (ordered) => {
    const { bus } = openBus(nats.url, { stream: newStream() });
    const runs: string[] = [];
    const handler = ({ data }: Signal, { attempt }: { attempt: number }) => {
      runs.push(`${data} ${attempt}`);
      if (data === "retry" && attempt === 1) throw later(3000);
    };
    await bus.publish([signal("a.x", "retry"), signal("a.x", "done")]);
    const first = await bus.subscribe("a.x", handler, { name: "s", ordered });
    await expect.poll(() => runs).toContain("done 1");
    await first.close();
    await bus.subscribe(["a.x", "b.y.z"], handler, { name: "s", ordered, update: true });
    await bus.publish(signal("b.y.z", "new"));
    await bus.idle();
    expect(runs.toSorted()).toEqual(["done 1", "new 1", "retry 1", "retry 2"]);
  });

  test("a process that has missed the update passes over nothing that the new pattern wants", async () => {
    const stream = newStream();
    const { client } = await openClient(nats.url);
    const subscribe = client.subscribe.bind(client);
    client.subscribe = (subject, options) => subscribe(subject.replace(".notice.", ".unheard."), options);
    const deaf = natsStore(client, { stream }).connect();
    onTestFinished(() => deaf.close());
    const terms = { name: "s", patterns: ["**.old"], ordered: false, after: 0, update: false };
    const consumer = await deaf.consume({ ...terms, lease: 30_000, maxInFlight: 1, wake() {} });
    const exchange = () => consumer.exchange({ outcomes: [], held: [], limit: 10, wantProgress: false });
    const { bus } = openBus(nats.url, { stream });
    await (await bus.subscribe("**.new", () => {}, { name: "s", update: true })).close();
    await bus.publish(signal("job.new", 1));
    await expect.poll(exchange).toMatchObject({ ended: "updated", deliveries: [] });
    const seen: unknown[] = [];
    await bus.subscribe("**.new", ({ data }) => seen.push(data), { name: "s" });
    await bus.idle();
    expect(seen).toEqual([1]);
  });

  test.each([false, true])("a change of ordered from %s loses no retry and no dead letter", async (ordered) => {
    const stream = newStream();
    const { bus } = openBus(nats.url, { stream });
    await bus.publish(["done", "dead", "retry", "after"].map((data) => signal("job", data)));
    const first = await bus.subscribe(
      "job",
      ({ data }) => {
        if (data === "dead") throw Object.assign(new Error("no"), { retryable: false });
        if (data === "retry") throw later(600_000);
      },
      { name: "s", ordered },
    );
    await expect.poll(async () => (await bus.stats()).subscriptions).toMatchObject([{ lag: 1, deadLetters: 1 }]);
    await first.close();
    const seen: unknown[] = [];
    await bus.subscribe("job", ({ data }) => seen.push(data), { name: "s", ordered: !ordered, update: true });
    await bus.deadLetters.redrive({ subscription: "s" });
    await bus.idle();
    expect(seen.toSorted()).toEqual(["after", "dead", "retry"]);
    const { manager } = await openClient(nats.url);
    expect(await collect(manager.consumers.list(stream))).toHaveLength(ordered ? 1 : 0);
  });

  test("removing it leaves only a mark on the server, and that for ten minutes", async () => {
    const stream = newStream();
    const { bus } = openBus(nats.url, { stream });
    await bus.publish(range(3).map((data) => signal("job", data)));
    const handler = ({ data }: Signal) => Promise.reject(data ? { retryable: false } : later(600_000));
    const subscription = await bus.subscribe("job", handler, { name: "s" });
    await expect.poll(async () => (await bus.stats()).subscriptions).toMatchObject([{ retrying: 1, deadLetters: 2 }]);
    await subscription.close();
    await bus.deadLetters.redrive({ subscription: "s", ids: [1] });
    await bus.removeSubscription("s");
    const { manager } = await openClient(nats.url);
    const stateOf = async (name: string) => (await manager.streams.info(name, { subjects_filter: ">" })).state;
    expect(await stateOf(stream)).toMatchObject({ messages: 3, consumer_count: 0 });
    expect(await stateOf(`${stream}_letters`)).toMatchObject({ messages: 0, consumer_count: 0 });
    const keys = async () => Object.keys((await stateOf(`KV_${stream}_state`)).subjects).toSorted();
    expect(await keys()).toEqual([`$KV.${stream}_state.clock`, expect.stringContaining(".subscription.")]);
    const date = vi.spyOn(Date, "now").mockReturnValue(Date.now() + 601_000);
    await bus.stats().finally(() => date.mockRestore());
    await expect.poll(keys).toEqual([`$KV.${stream}_state.clock`]);
  });

  test.each([false, true])("a pause holds in a process that never gets its notice (ordered: %s)", async (ordered) => {
    const stream = newStream();
    const seen: unknown[] = [];
    const { bus: worker } = openBus(nats.url, { stream });
    await worker.subscribe("job", ({ data }) => seen.push(data), { name: "s", ordered });
    await worker.publish(signal("job", "before"));
    await worker.idle();
    const { client } = await openClient(nats.url);
    const publish = client.publish.bind(client);
    let lost = 0;
    client.publish = (subject, ...rest) => (subject.includes(".changed.") ? lost++ : publish(subject, ...rest));
    const { bus: operator } = openBus(client, { stream });
    await operator.pauseSubscription("s");
    await operator.publish(signal("job", "during"));
    await worker.idle();
    expect([seen, lost]).toEqual([["before"], 1]);
    await openBus(nats.url, { stream }).bus.resumeSubscription("s");
    await expect.poll(() => seen).toEqual(["before", "during"]);
  });

  test("redriven signals outlast the seek, the purge and the removal of another subscription", async () => {
    const { bus } = openBus(nats.url, { stream: newStream() });
    await bus.publish(range(3).map((data) => signal("job", data)));
    for (const name of ["kept", "other"]) {
      const failing = await bus.subscribe("job", () => Promise.reject({ retryable: false }), { name });
      await bus.idle();
      await failing.close();
    }
    await bus.deadLetters.redrive({ subscription: "kept" });
    const [{ id }] = await bus.deadLetters.list({ subscription: "other" });
    await bus.deadLetters.redrive({ subscription: "other", ids: [id] });
    await bus.seekSubscription("other", "now");
    await bus.deadLetters.purge({ subscription: "other" });
    await bus.removeSubscription("other");
    const seen: unknown[] = [];
    await bus.subscribe("job", ({ data }) => seen.push(data), { name: "kept" });
    await bus.idle();
    expect(seen.toSorted()).toEqual([0, 1, 2]);
  });

  test("a durable consumer that is deleted by hand is reported", async () => {
    const stream = newStream();
    const { bus, errors } = openBus(nats.url, { stream });
    await bus.subscribe("job", () => {}, { name: "s", lease: 1000 });
    const { manager } = await openClient(nats.url);
    for (const { name } of await collect(manager.consumers.list(stream))) await manager.consumers.delete(stream, name);
    await expect.poll(() => String(errors[0])).toMatch(/consumer not found/);
  });
});
