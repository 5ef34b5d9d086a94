import { type NatsCluster, runOutage, startNatsCluster } from "@sig/harness";
import { natsStore } from "@sig/store-nats";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { layoutOf } from "../src/layout.js";
import { Bucket } from "../src/server/bucket.js";
import { Link } from "../src/server/link.js";
import { noNats, openBus, openClient, range, signal } from "./server.js";

describe.skipIf(noNats)("a cluster of three", () => {
  let cluster: NatsCluster;
  beforeAll(async () => {
    cluster = await startNatsCluster();
    const connection = natsStore(cluster.url, { stream: "shared", replicas: 3 }).connect();
    await connection.stats();
    await connection.close();
  });
  afterAll(() => cluster?.stop());

  test("many processes make one store and one subscription at once", async () => {
    const seen: unknown[] = [];
    const buses = range(6).map(() => openBus(cluster.url, { stream: "crowd", replicas: 3 }).bus);
    await Promise.all(buses.map((bus) => bus.subscribe("job", ({ data }) => seen.push(data), { name: "s" })));
    await Promise.all(buses.map((bus, index) => bus.publish(signal("job", index))));
    await expect.poll(() => seen.toSorted()).toEqual(range(6));
  });

  test("of writers that race for one revision, only one succeeds", async () => {
    const link = await Link.open((await openClient(cluster.url)).client);
    onTestFinished(() => link.close());
    const bucket = new Bucket(link, layoutOf("shared").bucket);
    for (let revision = 0, round = 0; round < 10; round++) {
      const results = await Promise.all(range(8).map((writer) => bucket.swap("race", revision, writer)));
      const won = results.filter((result) => result !== undefined);
      expect(won).toHaveLength(1);
      revision = won[0] as number;
    }
  });

  test("a store with fewer replicas than are asked for is refused", async () => {
    await openBus(cluster.url, { stream: "single" }).bus.stats();
    const { bus } = openBus(cluster.url, { stream: "single", replicas: 3 });
    await expect(bus.publish(signal("job"))).rejects.toThrow(/has 1 of the 3 replicas/);
  });

  test(
    "its leader is killed under load, nothing acknowledged is lost, and subscriptions resume unaided",
    { tags: ["slow"] },
    async () => {
      const { manager } = await openClient(cluster.url);
      const leader = async () => (await manager.streams.info("sig")).cluster?.leader;
      let killed: string | undefined;
      const killLeader = async () => {
        killed = await leader();
        await cluster.nodes.get(String(killed))?.kill();
      };
      const { violations } = await runOutage({ store: natsStore(cluster.url, { replicas: 3 }), faults: [killLeader] });
      expect(violations).toEqual([]);
      expect([...cluster.nodes.keys()].filter((name) => name !== killed)).toContain(await leader());
      expect(cluster.nodes.has(String(killed))).toBe(true);

      // The cluster still places a third of new readers on the dead server.
      const { bus } = openBus(cluster.url, { stream: "sig", replicas: 3 });
      const replay = async () => {
        let count = 0;
        for await (const _ of bus.replay("**", { limit: 100 })) count++;
        return count;
      };
      expect(await Promise.all(range(12).map(replay))).toEqual(Array(12).fill(100));
    },
    240_000,
  );
});
