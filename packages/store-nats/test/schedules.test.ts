import { natsVersions, runScheduleCrashTest } from "@sig/harness";
import { describe, expect, test, vi } from "vitest";
import {
  collect,
  newSource,
  newStream,
  noNats,
  openBus,
  openClient,
  ownNats,
  range,
  signal,
  useNats,
} from "./server.js";

describe.skipIf(noNats)("schedules on JetStream", () => {
  const nats = useNats();

  test(
    "processes that are killed at random publish each once, none early and none that was cancelled",
    { tags: ["slow"] },
    async () => {
      const { violations, ...counts } = await runScheduleCrashTest({ ...newSource(nats.url), seed: 1, kills: 10 });
      expect(violations).toEqual([]);
      expect(Math.min(...Object.values(counts))).toBeGreaterThan(0);
    },
    600_000,
  );

  test("their stream is made for the first one, and a message in it that is none is passed over", async () => {
    const stream = newStream();
    const { bus, errors } = openBus(nats.url, { stream });
    const { client, manager } = await openClient(nats.url);
    const heard = [];
    bus.on("**", ({ data }) => heard.push(data));
    await Promise.all([bus.idle(), bus.schedules.list(), bus.schedules.cancel("none")]);
    expect(await collect(manager.streams.names())).not.toContain(`${stream}_schedules`);

    const other = openBus(nats.url, { stream }).bus;
    await other.schedule(signal("job", 1), { delay: 3_600_000 });
    await client.request(`sig.${stream}.schedules.junk`, "junk");
    await other.schedule(signal("job", 2), { delay: 0 });
    await vi.waitFor(() => expect(heard).toEqual([2]), 30_000);
    expect(errors).toMatchObject([{ code: "decode_failed" }]);
  });

  test.each(natsVersions())(
    "a kill of nats-server $version brings back none that was cancelled, replaced or fired",
    async ({ binary }) => {
      const server = await ownNats({ binary });
      const stream = newStream();
      const { bus } = openBus(server.url, { stream });
      const put = (index, data, delay) => bus.schedule(signal("job", data), { name: `n${index}`, delay });
      bus.on("**", () => {});
      await Promise.all(range(90).map((index) => put(index, "old", 3_600_000)));
      // So that what follows is in another of the server's files.
      for (const index of range(10, 100)) await put(index, "x".repeat(900_000), 9_000_000);
      await Promise.all(range(30).map((index) => put(index, "fired", 0)));
      await bus.idle();
      await Promise.all(range(30, 30).map((index) => put(index, "new", 7_200_000)));
      // In order, so that each is the first of its file when it goes.
      for (const index of range(30, 60)) await bus.schedules.cancel(`n${index}`);
      await bus.close({ timeout: 0 });
      await server.restart();

      const after = openBus(server.url, { stream }).bus;
      after.on("**", () => {});
      await after.idle();
      expect((await after.schedules.list({ limit: 31 })).map((one) => one.signal.data.slice(0, 3))).toEqual([
        ...Array(30).fill("new"),
        "xxx",
      ]);
      expect(await collect(after.replay("**"))).toHaveLength(30);
    },
  );

  test("a stream that is full refuses more, and those in it are still cancelled and fired", async () => {
    const { bus } = openBus(nats.url, { stream: newStream(), maxBytes: 20_000_000 });
    const put = (index) => bus.schedule(signal("job", "x".repeat(50_000)), { name: `n${index}`, delay: 0 });
    let count = 0;
    const fill = async () => {
      for (; ; count++) await put(count);
    };
    await expect(fill()).rejects.toThrow(/raise the maxBytes option/);
    expect(await bus.schedules.cancel("n0")).toBe(true);
    bus.on("**", () => {});
    await bus.idle();
    expect(await collect(bus.replay("**"))).toHaveLength(count - 1);
  });

  test("one that is too large to fire is refused at the call", async () => {
    const { bus } = openBus(nats.url, { stream: newStream() });
    const refused = bus.schedule(signal("job", "x".repeat(1_048_000)), { delay: 0 });
    await expect(refused).rejects.toMatchObject({ code: "limit_exceeded" });
  });
});
