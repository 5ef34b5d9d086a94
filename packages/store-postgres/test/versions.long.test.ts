import { conformanceTests } from "@sig/bus/testing";
import { postgresVersions, runCrashTest, runOutage, startPostgres } from "@sig/harness";
import { postgresStore } from "@sig/store-postgres";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { startReplicated } from "./replicated.js";
import { FORGETS, newSchema, newSource } from "./server.js";

const SETTINGS = { max_connections: 300 };

const VERSIONS = postgresVersions();

describe.each(VERSIONS)("PostgreSQL $version", ({ bin }) => {
  function conforms(url: () => string) {
    const createStore = (options) => postgresStore(url(), { ...options, schema: newSchema() });
    describe("conformance", () => {
      for (const { name, run } of conformanceTests({ createStore })) test.concurrent(name, run);
    });
  }

  async function survives(url: string, faults) {
    const report = await runOutage({ store: postgresStore(url, { schema: newSchema() }), faults });
    expect(report.violations).toEqual([]);
    expect(report.refused).toBeGreaterThan(0);
  }

  // The ordinary tests do this much on the installed version.
  describe.skipIf(bin === undefined)("alone", () => {
    let server: Awaited<ReturnType<typeof startPostgres>>;
    beforeAll(async () => {
      server = await startPostgres(SETTINGS, bin);
    });
    afterAll(() => server?.stop());

    conforms(() => server.url);
    test("kills of the server lose nothing", () => survives(server.url, [server.restart, server.restart]));
  });

  describe("with a synchronous standby", () => {
    let pair: Awaited<ReturnType<typeof startReplicated>>;
    beforeAll(async () => {
      pair = await startReplicated(SETTINGS, bin);
    });
    afterAll(() => pair?.stop());

    test("kills of either server, and failovers, lose nothing", () =>
      survives(pair.url, [() => pair.standby.restart(), pair.failOver, () => pair.primary.restart(), pair.failOver]));

    test("nor do failovers among kills of the clients", { timeout: 600_000 }, async () => {
      const primary = {
        kill: () => pair.primary.kill(),
        restart: pair.failOver,
        freeze: () => pair.primary.freeze(),
        thaw: () => pair.primary.thaw(),
      };
      const servers = { nodes: [primary], kills: 2, freezes: 1, forgets: FORGETS };
      const report = await runCrashTest({ ...newSource(pair.url), seed: 3, kills: 20, servers });
      expect(report.violations).toEqual([]);
      expect(report.acknowledged).toBeGreaterThan(0);
    });

    // The suite is long, and what a standby changes for it is the same in every version.
    if (bin === VERSIONS.at(-1)?.bin) conforms(() => pair.primary.url);
  });
});
