import { jetstreamManager } from "@nats-io/jetstream";
import { connect } from "@nats-io/transport-node";
import { createBus, type Store } from "@sig/bus";
import { createSignal } from "@sig/core";
import { freePort, isMissing, LOOPBACK, natsBinary, postgresBinary, startNats, startPostgres } from "@sig/harness";
import { natsStore } from "@sig/store-nats";
import { postgresStore } from "@sig/store-postgres";
import { Client } from "pg";
import { expect, onTestFinished, test } from "vitest";
import { all, startDemo, TOUR } from "./demo.js";

const SLOW = { timeout: 400_000 };
const EVENT = '{"specversion":"1.0","id":"1","source":"/crm","type":"order.placed"}';

/** `contents` names all that the server holds. */
async function runsBesideAnApplication(url: string, store: Store<never>, contents: () => Promise<string[]>) {
  const application = createBus({ store });
  onTestFinished(() => application.close());
  await (await application.subscribe("order.*", () => {}, { name: "billing" })).close();
  await application.publish(createSignal({ type: "order.placed", source: "/application" }));
  const before = [await application.stats(), await contents()];

  const tour = await startDemo(["--store", url]).ended();
  expect([tour.code, tour.tally]).toMatchObject([0, TOUR]);
  expect(tour.stdout.includes("3,101 orders: 0 double, 0 missing.")).toBe(url.startsWith("postgres"));
  expect(tour.stdout + tour.stderr).not.toContain(new URL(url).password);

  const interrupted = startDemo(["--store", url, "--watch"]);
  await interrupted.says(/inspector is at/);
  const file = await startDemo(["a.jsonl", "--store", url], { files: { "a.jsonl": EVENT } }).ended();
  expect([file.code, file.tally]).toMatchObject([0, { worker: all(1), partner: all(1) }]);
  expect(await contents()).not.toEqual(before[1]);
  interrupted.signalAll("SIGINT");
  await interrupted.ended();

  expect([await application.stats(), await contents()]).toEqual(before);
}

test.skipIf(isMissing(postgresBinary()))(
  "on PostgreSQL it loses nothing, and touches no other data",
  SLOW,
  async () => {
    const { url, stop } = await startPostgres();
    onTestFinished(stop);
    const client = new Client(url);
    await client.connect();
    onTestFinished(() => client.end());
    await runsBesideAnApplication(url, postgresStore(url), async () => {
      const { rows } = await client.query("SELECT nspname FROM pg_namespace ORDER BY 1");
      return rows.map(({ nspname }) => nspname);
    });
  },
);

test.skipIf(isMissing(natsBinary))("on NATS it loses nothing, and touches no other data", SLOW, async () => {
  const server = await startNats({ config: "authorization { user: ada, password: hunter2 }" });
  onTestFinished(server.stop);
  const connection = await connect({ servers: server.url, user: "ada", pass: "hunter2" });
  onTestFinished(() => connection.close());
  const { streams } = await jetstreamManager(connection);
  const url = server.url.replace("//", "//ada:hunter2@");
  await runsBesideAnApplication(url, natsStore(url), () => streams.names().next());
});

test.each(["postgres", "nats"])("a %s server that is not there is named, and the password is not", async (scheme) => {
  const host = `${LOOPBACK}:${await freePort()}`;
  const { code, stdout, stderr } = await startDemo(["--store", `${scheme}://ada:hunter2@${host}`]).ended();
  expect([code, stderr]).toEqual([1, expect.stringMatching(`^\nThe demo stopped: .*${host}.*\n$`)]);
  expect(stdout + stderr).not.toContain("hunter2");
});
