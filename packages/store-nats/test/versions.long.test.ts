import { setTimeout as sleep } from "node:timers/promises";
import { type NatsCluster, natsVersions, runCrashTest, runOutage, startNats, startNatsCluster } from "@sig/harness";
import { natsStore } from "@sig/store-nats";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { conformanceOn, newSource, newStream, noNats, unexcused, useNats } from "./server.js";

describe.skipIf(noNats).each(natsVersions())("nats-server $version", ({ version, binary }) => {
  describe("on one server", () => {
    const nats = useNats({ binary });
    conformanceOn((options) => natsStore(nats.url, { stream: newStream(), ...options }));

    test("kills of the clients lose nothing and keep each key in order", { timeout: 600_000 }, async () => {
      const { violations } = await runCrashTest({ ...newSource(nats.url), seed: 12, kills: 20 });
      expect(unexcused(violations, version)).toEqual([]);
    });

    test("kills of the server lose nothing, and subscriptions resume unaided", async () => {
      const server = await startNats({ binary });
      const faults = [server.restart, server.restart, server.restart];
      const { violations } = await runOutage({ store: natsStore(server.url), faults }).finally(server.stop);
      expect(violations).toEqual([]);
    });
  });

  describe("on three replicas", () => {
    let cluster: NatsCluster;
    beforeAll(async () => {
      cluster = await startNatsCluster({ binary });
    });
    afterAll(() => cluster?.stop());
    conformanceOn((options) => natsStore(cluster.url, { stream: newStream(), replicas: 3, ...options }));
  });

  test("on three replicas, a kill and a freeze of the leader lose nothing", { timeout: 300_000 }, async () => {
    const cluster = await startNatsCluster({ binary });
    const kill = async () => {
      const leader = await cluster.leaderOf("sig");
      await leader.kill();
      await cluster.leaderOf("sig", leader);
      await leader.restart();
    };
    const freeze = async () => {
      const leader = await cluster.leaderOf("sig");
      leader.freeze();
      await sleep(4000);
      leader.thaw();
    };
    const store = natsStore(cluster.url, { replicas: 3 });
    expect((await runOutage({ store, faults: [kill, freeze] }).finally(cluster.stop)).violations).toEqual([]);
  });
});
