/** @module-tag slow */
import { setTimeout as sleep } from "node:timers/promises";
import { runOutage, startProxy } from "@sig/harness";
import { postgresStore } from "@sig/store-postgres";
import { describe, expect, onTestFinished, test } from "vitest";
import { newSchema, noPostgres, usePostgres } from "./server.js";

describe.skipIf(noPostgres)("under load", () => {
  const postgres = usePostgres();

  test("the server is killed and started again, and nothing acknowledged is lost", async () => {
    const restart = () => postgres.server.restart();
    const store = postgresStore(postgres.url, { schema: newSchema() });
    const report = await runOutage({ store, faults: [restart, restart, restart] });
    expect(report.violations).toEqual([]);
    expect(report.refused).toBeGreaterThan(0);
  });

  test("connections are cut, ended by the server, and frozen, and nothing acknowledged is lost", async () => {
    const proxy = await startProxy(postgres.server.port);
    onTestFinished(() => proxy.close());
    const terminate = () =>
      postgres.sql("select pg_terminate_backend(pid) from pg_stat_activity where application_name = 'sig'");
    const freeze = async () => {
      proxy.freeze();
      await sleep(2500);
      proxy.thaw();
    };
    const store = postgresStore(proxy.reroute(postgres.url), { schema: newSchema(), timeout: 2000 });
    const report = await runOutage({ store, faults: [proxy.cut, proxy.cut, terminate, proxy.cut, freeze, proxy.cut] });
    expect(report.violations).toEqual([]);
    expect(report.refused).toBeGreaterThan(0);
  });
});
