import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { startProxy } from "@sig/harness";
import { postgresStore } from "@sig/store-postgres";
import pg from "pg";
import { describe, expect, onTestFinished, test } from "vitest";
import { collect, newSchema, noPostgres, openBus, signal, usePostgres } from "./server.js";

describe.skipIf(noPostgres)("stalls", () => {
  const postgres = usePostgres();

  async function newProxy() {
    const proxy = await startProxy(postgres.server.port);
    onTestFinished(() => proxy.close());
    return proxy;
  }

  /** A pool whose network freezes as soon as the server has been sent a statement with this text in it. */
  async function freezingPool(trigger) {
    const proxy = await newProxy();
    const pool = new pg.Pool({ connectionString: proxy.reroute(postgres.url) }).on("error", () => {});
    const frozen = new Promise((resolve) => {
      pool.on("connect", (client) => {
        const query = client.query.bind(client);
        client.query = async (config) => {
          const result = await query(config);
          if (!config.text.includes(trigger)) return result;
          proxy.freeze();
          resolve(undefined);
          return result;
        };
      });
    });
    return { pool, frozen };
  }

  test("a consumer that freezes with its subscription locked does not keep the others out", async () => {
    const schema = newSchema();
    const bus = openBus(postgres.url, { schema });
    await bus.publish(signal(1));
    const { pool, frozen } = await freezingPool("lock_ledgers(");
    const victim = postgresStore(pool, { schema, timeout: 600_000 }).connect();
    onTestFinished(() => victim.close());
    const terms = { name: "collector", patterns: ["**"], ordered: false, after: 0, update: false };
    const consumer = await victim.consume({ ...terms, lease: 6000, maxInFlight: 1, wake() {} });
    consumer.exchange({ outcomes: [], held: [], limit: 1, wantProgress: false }).catch(() => {});
    await frozen;

    const received = await collect(bus);
    await expect.poll(() => received).toEqual([1]);
    expect(postgres.server.log()).toContain("idle-in-transaction timeout");
  });

  test("a publisher that freezes after its one round trip holds nothing", async () => {
    const schema = newSchema();
    const { pool } = await freezingPool(".append($1");
    expect(await openBus(pool, { schema }).publish(signal(1))).toMatchObject({ position: 1 });
    expect(await openBus(postgres.url, { schema }).publish(signal(2))).toMatchObject({ position: 2 });
  });

  test("a server that is silent from the start, or falls silent, gives a retryable error", async () => {
    const proxy = await newProxy();
    const bus = openBus(proxy.reroute(postgres.url), { schema: newSchema(), timeout: 2000 });
    const timedOut = { code: "store_failed", retryable: true, message: expect.stringMatching(/no answer|timeout/) };
    const same = signal(1);
    for (const _ of ["connecting", "connected"]) {
      proxy.freeze();
      await expect(bus.publish(same)).rejects.toMatchObject(timedOut);
      proxy.thaw();
      await expect.poll(() => bus.publish(same)).toMatchObject({ position: 1 });
    }
  });

  test("close rejects the calls that wait for a silent server, and later ones", async () => {
    const proxy = await newProxy();
    const connection = postgresStore(proxy.reroute(postgres.url), { schema: newSchema(), timeout: 600_000 }).connect();
    await connection.head();
    proxy.freeze();
    const pending = Promise.allSettled([connection.append([signal(1)]), connection.head(), connection.stats()]);
    await new Promise(setImmediate);
    await connection.close();
    const outcomes = [...(await pending), ...(await Promise.allSettled([connection.head()]))];
    expect(outcomes.map(({ reason }) => reason.code)).toEqual(["closed", "closed", "closed", "closed"]);
  });

  test("a subscriber keeps its process alive until it closes, and a publisher does not", async () => {
    const schema = newSchema();
    const script = fileURLToPath(new URL("./processes/lifetime.mjs", import.meta.url));
    const run = (role) => {
      const child = spawn(process.execPath, [script, postgres.url, schema, role], { stdio: "inherit" });
      onTestFinished(() => void child.kill());
      return once(child, "exit");
    };
    const bus = openBus(postgres.url, { schema });
    await bus.publish(signal("hello"));
    const subscriber = run("subscribe");
    await expect.poll(() => bus.stats()).toMatchObject({ subscriptions: [{ lag: 0 }] });
    expect(await run("publish")).toEqual([0, null]);
    expect(await subscriber).toEqual([0, null]);
    expect(await bus.stats()).toMatchObject({ head: 2, subscriptions: [{ lag: 0 }] });
  });
});
