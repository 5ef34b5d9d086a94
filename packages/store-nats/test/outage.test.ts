/** @module-tag slow */
import { setTimeout as sleep } from "node:timers/promises";
import { runOutage, startProxy } from "@sig/harness";
import { natsStore } from "@sig/store-nats";
import { describe, expect, onTestFinished, test } from "vitest";
import { noNats, ownNats } from "./server.js";

describe.skipIf(noNats)("nothing acknowledged is lost, and subscriptions resume unaided", () => {
  test("when the server is killed and started again", async () => {
    const server = await ownNats();
    const faults = [server.restart, server.restart, server.restart];
    const { violations, refused } = await runOutage({ store: natsStore(server.url), faults });
    expect(violations).toEqual([]);
    expect(refused).toBeGreaterThan(0);
  });

  test("when connections are cut, or fall silent for longer than a lease", async () => {
    const server = await ownNats();
    const proxy = await startProxy(server.port);
    onTestFinished(() => proxy.close());
    const silence = async () => {
      proxy.freeze();
      await sleep(6000);
      proxy.thaw();
    };
    const faults = [proxy.cut, proxy.cut, silence, proxy.cut];
    const { violations, refused } = await runOutage({ store: natsStore(proxy.reroute(server.url)), faults });
    expect(violations).toEqual([]);
    expect(refused).toBeGreaterThan(0);
  });
});
