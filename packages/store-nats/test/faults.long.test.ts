import { EventEmitter, once } from "node:events";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { natsVersions, startNatsCluster } from "@sig/harness";
import { describe, expect, onTestFinished, test } from "vitest";
import {
  collect,
  isBefore,
  KEEPS_POSITION,
  later,
  noNats,
  openBus,
  openClient,
  ownNats,
  range,
  signal,
} from "./server.js";

describe.skipIf(noNats).each(natsVersions())("what nats-server $version does in trouble", ({ version, binary }) => {
  async function ownCluster(config = "") {
    const cluster = await startNatsCluster({ binary, config });
    onTestFinished(() => cluster.stop());
    return cluster;
  }

  test("on a cluster, first publishes succeed, duplicates get the position, and none resolves unreplicated", async () => {
    const cluster = await ownCluster();
    for (const stream of ["a", "b", "sig"]) {
      const buses = range(4).map(() => openBus(cluster.url, { stream, replicas: 3 }).bus);
      for (const position of range(10, 1)) {
        const same = signal("job");
        const results = (await Promise.all(buses.map((bus) => bus.publish([same, same])))).flat();
        expect(results.map((result) => result.position)).toEqual(Array(8).fill(position));
        expect(results.filter(({ duplicate }) => !duplicate)).toHaveLength(1);
      }
    }

    const leader = await cluster.leaderOf("sig");
    const { bus } = openBus(leader.url);
    await bus.publish(signal("job"));
    for (const node of cluster.nodes.values()) if (node !== leader) node.freeze();
    const unreplicated = signal("job");
    const tries = await Promise.allSettled([bus.publish(unreplicated), bus.publish(unreplicated)]);
    expect(tries).toMatchObject(Array(2).fill({ reason: { code: "store_failed", retryable: true } }));
  });

  test("a cluster past its max_ha_assets refuses for good", async () => {
    const { url } = await ownCluster("jetstream { limits { max_ha_assets: 1 } }");
    const { message, retryable } = await openBus(url, { replicas: 3 })
      .bus.ready()
      .catch((error) => error);
    expect([message, retryable]).toEqual([expect.stringContaining("max_ha_assets"), false]);
  });

  test("a subscription goes on when the server has forgotten deliveries that it then acknowledges", async () => {
    const server = await ownNats({ binary });
    const { bus } = openBus(server.url);
    const seen = new Set<unknown>();
    const gate = new EventEmitter();
    const released = once(gate, "open");
    const handler = ({ data }) => (seen.add(data).size > 500 ? released : undefined);
    await bus.subscribe("job", handler, { name: "s", maxInFlight: 10 });
    await bus.publish(signal("job", "first"));
    await bus.idle();
    // The server writes a consumer's state a moment after it changes, and no call tells when it has.
    await sleep(1000);
    const consumers = join(server.folder, "jetstream/$G/streams/sig/obs");
    const file = join(consumers, readdirSync(consumers)[0], "o.dat");
    const earlier = readFileSync(file);
    await bus.publish(range(1000).map((index) => signal("job", index)));
    await expect.poll(() => seen.size).toBe(510);
    await server.kill();
    writeFileSync(file, earlier);
    await server.restart();
    gate.emit("open");
    await expect.poll(() => seen.size).toBe(1001);
  });

  test("a subscription that was removed stays so through a kill", async () => {
    const server = await ownNats({ binary });
    const { bus } = openBus(server.url);
    const { client } = await openClient(server.url);
    await (await bus.subscribe("job", () => {}, { name: "s" })).close();
    // The earlier record has to lie in another of the server's files than the last.
    for (const index of range(20)) await client.request(`$KV.sig_state.filler.${index}`, "x".repeat(500_000));
    await bus.removeSubscription("s");
    await server.restart();
    expect((await openBus(server.url).bus.stats()).subscriptions).toEqual([]);
  });

  const repeats = isBefore(version, KEEPS_POSITION);
  test(`a retry that finds only a dead pull ${repeats ? "repeats" : "does not repeat"} the newest signal`, async () => {
    const { url } = await ownNats({ binary });
    const { bus } = openBus(url);
    await bus.publish([signal("job", "failing"), signal("job", "newest")]);
    const fail = ({ data }) => data === "failing" && Promise.reject(later(3000));
    const first = await bus.subscribe("job", fail, { name: "s" });
    await expect.poll(async () => (await bus.stats()).subscriptions).toMatchObject([{ lag: 1, retrying: 1 }]);
    await first.close();

    const { client, manager } = await openClient(url);
    const [{ name }] = await collect(manager.consumers.list("sig"));
    client.subscribe("dying");
    client.publish(`$JS.API.CONSUMER.MSG.NEXT.sig.${name}`, '{"batch":1,"expires":60000000000}', { reply: "dying" });
    await expect.poll(async () => (await manager.consumers.info("sig", name)).num_waiting).toBe(1);
    await client.close();
    // Asking the server anything about the consumer would make it drop the pull.
    await sleep(4000);

    const seen: unknown[] = [];
    await bus.subscribe("job", ({ data }) => seen.push(data), { name: "s" });
    await bus.publish(signal("job", "last"));
    await expect.poll(() => seen).toContain("last");
    expect(seen.includes("newest")).toBe(repeats);
  });
});
