import { SigError } from "@sig/core";
import { describe, expect, test } from "vitest";
import { recordKey } from "../src/subscription/record.js";
import { collect, later, newStream, noNats, openBus, openClient, range, signal, useNats } from "./server.js";

const MAX_PAYLOAD = 256 * 1024;

describe.skipIf(noNats)("the limits of JetStream", () => {
  const nats = useNats({ config: `max_payload: ${MAX_PAYLOAD}` });

  test("a signal over the payload limit fails its whole publish, and says what to do", async () => {
    const { bus } = openBus(nats.url, { stream: newStream() });
    await expect(bus.publish([signal("job", 1), signal("job", "x".repeat(MAX_PAYLOAD))])).rejects.toMatchObject({
      code: "limit_exceeded",
      message: expect.stringContaining("max_payload"),
    });
    expect((await bus.stats()).head).toBe(0);
  });

  test("the largest signal can still be a dead letter, whatever its error, and be redriven", async () => {
    const { bus, errors } = openBus(nats.url, { stream: newStream() });
    const { details } = await bus.publish(signal("job", "x".repeat(MAX_PAYLOAD))).catch((error) => error);
    const data = "x".repeat(MAX_PAYLOAD - (details.size - details.limit));
    await bus.publish(signal("job", data));
    let calls = 0;
    const name = "界".repeat(200);
    const handler = () => {
      if (calls++ === 0) throw new SigError("\u0001".repeat(500), "\u0002".repeat(5000), { retryable: false });
    };
    await bus.subscribe("job", handler, { name });
    await bus.idle();
    expect((await bus.deadLetters.list()).map((letter) => letter.signal?.data === data)).toEqual([true]);
    await bus.deadLetters.redrive({ subscription: name });
    await bus.idle();
    expect([calls, errors]).toEqual([2, []]);
  });

  test("more bytes than one pull takes are delivered and replayed", async () => {
    const { bus } = openBus(nats.url, { stream: newStream() });
    await bus.publish(range(100).map((index) => signal("job", [index, "x".repeat(200_000)])));
    const seen: unknown[] = [];
    await bus.subscribe("job", ({ data }) => seen.push((data as number[])[0]), { name: "s" });
    await bus.idle();
    expect(seen).toEqual(range(100));
    expect((await collect(bus.replay("job"))).map(({ position }) => position)).toEqual(range(100, 1));
  });

  test("a duplicate is known within the window, and stored again beyond it", async () => {
    const stream = newStream();
    const [first, second] = [signal("job"), signal("job")];
    const { bus } = openBus(nats.url, { stream });
    expect((await bus.publish([first, first])).map(({ duplicate }) => duplicate)).toEqual([false, true]);
    const { bus: brief } = openBus(nats.url, { stream, duplicateWindow: 100 });
    await brief.publish(second);
    await expect.poll(() => brief.publish(second)).toEqual({ position: 3, duplicate: false });
  });

  test("an id that reads like a header of the server's stays an id", async () => {
    const { bus } = openBus(nats.url, { stream: newStream() });
    const ids = [
      "Nats-Rollup:all",
      "Nats-Expected-Stream:other",
      "Nats-Expected-Last-Sequence:99",
      " padded ",
      "padded",
    ];
    await bus.publish(ids.map((id) => signal("job", 0, { id })));
    expect((await collect(bus.replay("job"))).map(({ signal }) => signal.id)).toEqual(ids);
  });

  test("a stream that is full refuses the publish, and keeps what it has", async () => {
    const stream = newStream();
    const { bus } = openBus(nats.url, { stream });
    const { manager } = await openClient(nats.url);
    await bus.publish(signal("job", 0));
    await manager.streams.update(stream, { max_msgs: 1 });
    await expect(bus.publish(signal("job", 1))).rejects.toMatchObject({ code: "store_failed", retryable: true });
    await manager.streams.update(stream, { max_msgs: -1 });
    await bus.publish(signal("job", 2));
    expect((await collect(bus.replay("job"))).map(({ signal }) => signal.data)).toEqual([0, 2]);
  });

  test("one key's backlog takes no room in the state, however long", async () => {
    const stream = newStream();
    const { bus } = openBus(nats.url, { stream });
    await bus.publish([
      ...range(5000).map(() => signal("job", "A", { subject: "A" })),
      signal("job", "B", { subject: "B" }),
    ]);
    const seen: unknown[] = [];
    const handler = ({ data }: { data: unknown }) => (data === "A" ? Promise.reject(later(600_000)) : seen.push(data));
    await bus.subscribe("job", handler, { name: "s", ordered: true });
    await expect.poll(async () => (await bus.stats()).subscriptions).toMatchObject([{ lag: 5000, retrying: 1 }]);
    const { manager } = await openClient(nats.url);
    expect(seen).toEqual(["B"]);
    const last_by_subj = `$KV.${stream}_state.${recordKey("s")}`;
    expect((await manager.streams.getMessage(`KV_${stream}_state`, { last_by_subj }))?.data.length).toBeLessThan(1000);
  });

  test("with more keys failing than the state holds, the rest wait their turn and none is lost", {
    tags: ["slow"],
  }, async () => {
    const { bus, errors } = openBus(nats.url, { stream: newStream() });
    await bus.publish(range(8000).map((index) => signal("job", index, { subject: `key ${index % 4000}` })));
    const seen: number[] = [];
    const failed = new Set<unknown>();
    await bus.subscribe(
      "job",
      ({ data }, { attempt }) => {
        if ((data as number) < 4000 && attempt === 1 && failed.add(data)) throw later(2000);
        seen.push(data as number);
      },
      { name: "s", ordered: true },
    );
    await bus.idle();
    const order = new Map(seen.map((data, index) => [data, index]));
    expect([seen.length, order.size, failed.size, errors]).toEqual([8000, 8000, 4000, []]);
    expect(range(4000).filter((data) => Number(order.get(data)) > Number(order.get(data + 4000)))).toEqual([]);
  });
});
