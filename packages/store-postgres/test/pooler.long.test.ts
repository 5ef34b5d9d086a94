import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { conformanceTests } from "@sig/bus/testing";
import { isMissing, LOOPBACK, type Server, startServer } from "@sig/harness";
import { postgresStore } from "@sig/store-postgres";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { collect, newSchema, noPostgres, openBus, signal, usePostgres } from "./server.js";

const binary = { name: "pgbouncer", debianPackage: "pgbouncer" };
const SERVER_CONNECTIONS = 4;

// Settings that some databases have, and that the store must not depend on.
const UNUSUAL = {
  default_transaction_isolation: "serializable",
  standard_conforming_strings: "off",
  backslash_quote: "off",
  bytea_output: "escape",
  search_path: "nowhere",
  TimeZone: "Pacific/Chatham",
  DateStyle: "German",
};

describe.skipIf(noPostgres || isMissing(binary))("behind PgBouncer in transaction mode, with unusual settings", () => {
  const postgres = usePostgres(UNUSUAL);
  let pooler: Server;
  let url = "";

  beforeAll(async () => {
    const { username, password } = new URL(postgres.url);
    pooler = await startServer({
      binary,
      unprivileged: true,
      args: () => ["pgbouncer.ini"],
      prepare({ folder, port }) {
        const lines = [
          "[databases]",
          `postgres = host=${LOOPBACK} port=${postgres.server.port}`,
          "[pgbouncer]",
          `listen_addr = ${LOOPBACK}`,
          `listen_port = ${port}`,
          "unix_socket_dir =",
          "auth_type = plain",
          "auth_file = users",
          "pool_mode = transaction",
          `default_pool_size = ${SERVER_CONNECTIONS}`,
          "server_round_robin = 1",
          "max_client_conn = 500",
        ];
        writeFileSync(join(folder, "pgbouncer.ini"), `${lines.join("\n")}\n`, { mode: 0o644 });
        writeFileSync(join(folder, "users"), `"${username}" "${password}"\n`, { mode: 0o644 });
      },
    });
    url = postgres.url.replace(`:${postgres.server.port}`, `:${pooler.port}`);
  });
  afterAll(() => pooler?.stop());

  const createStore = (options) => postgresStore(url, { ...options, schema: newSchema() });
  for (const { name, run } of conformanceTests({ createStore })) test.concurrent(name, run);

  test("the outbox works, and nothing is left behind on any server connection", async () => {
    const options = { schema: newSchema() };
    const received = await collect(openBus(url, options));
    const publisher = openBus(url, options);
    const client = await postgres.client(url);
    await publisher.publish(signal("direct"));
    await client.query("begin");
    await publisher.publishIn(client, signal("relayed"));
    await client.query("commit");
    await expect.poll(() => received).toEqual(["direct", "relayed"]);

    // Each open transaction keeps a server connection, so together they see all of them.
    const clients = await Promise.all(Array.from({ length: SERVER_CONNECTIONS }, () => postgres.client(url)));
    for (const one of clients) await one.query("begin");
    for (const one of clients) {
      const { rows } = await one.query(`
        select pg_listening_channels() union all select name from pg_prepared_statements
        union all select 'a lock' from pg_locks where locktype = 'advisory'
        union all select name from pg_settings where source = 'session' and name !~ '^(application|transaction)_'`);
      expect(rows).toEqual([]);
    }
    for (const one of clients) await one.query("commit");
  });
});
