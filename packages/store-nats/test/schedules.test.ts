import { runScheduleCrashTest } from "@sig/harness";
import { describe, expect, test, vi } from "vitest";
import { collect, newSource, newStream, noNats, openBus, openClient, ownNats, range, signal, useNats } from "./server.js";

describe.skipIf(noNats)("schedules on JetStream", () => {
  const nats = useNats();

  test("processes that are killed at random publish each once, none early and none that was cancelled", async () => {
    const { violations, ...counts } = await runScheduleCrashTest({ ...newSource(nats.url), seed: 1, kills: 10 });
    expect(violations).toEqual([]);
    expect(Math.min(...Object.values(counts))).toBeGreaterThan(0);
  }, 600_000);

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

  test("a kill of the server brings back none that was cancelled, replaced or fired", async () => {
    const server = await ownNats();
    const stream = newStream();
    const { bus } = openBus(server.url, { stream });
    const put = (index, data, delay) => bus.schedule(signal("job", data), { name: `n${index}`, delay });
    bus.on("**", () => {});
    await Promise.all(range(90).map((index) => put(index, "old", 3_600_000)));
    await Promise.all(range(30).map((index) => put(index, "fired", 0)));
    await bus.idle();
    await Promise.all(range(30, 30).map((index) => put(index, "new", 7_200_000)));
    await Promise.all(range(30, 60).map((index) => bus.schedules.cancel(`n${index}`)));
    await server.kill();
    await bus.close({ timeout: 0 });
    await server.restart();

    const after = openBus(server.url, { stream }).bus;
    after.on("**", () => {});
    await after.idle();
    expect((await after.schedules.list()).map((one) => one.signal.data)).toEqual(Array(30).fill("new"));
    expect(await collect(after.replay("**"))).toHaveLength(30);
  });

  test("one that is too large to fire is refused at the call", async () => {
    const { bus } = openBus(nats.url, { stream: newStream() });
    const refused = bus.schedule(signal("job", "x".repeat(1_048_000)), { delay: 0 });
    await expect(refused).rejects.toMatchObject({ code: "limit_exceeded" });
  });
});
