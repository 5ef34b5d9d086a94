import { once } from "node:events";
import { connect, createServer } from "node:net";
import { LOOPBACK, startPostgres } from "@sig/harness";
import pg from "pg";
import { vi } from "vitest";

/** Runs statements as the superuser, each on a connection of its own. */
export async function query(server, text) {
  const client = new pg.Client(server.url).on("error", () => {});
  await client.connect();
  return (await client.query(text).finally(() => client.end())).rows;
}

/** Resolves once commits on `server` wait for its standby, or no longer do. */
async function setSynchronous(server, on) {
  await query(server, `alter system set synchronous_standby_names = '${on ? "*" : ""}'`);
  await query(server, "select pg_reload_conf()");
  const check = on
    ? "select from pg_stat_replication where sync_state = 'sync'"
    : "select where current_setting('synchronous_standby_names') = ''";
  await vi.waitUntil(async () => (await query(server, check)).length === 1, { timeout: 60_000 });
}

/** A primary with a synchronous standby, and one address in front of them, as a hosting provider gives. */
export async function startReplicated(settings = {}, bin = undefined) {
  const primary = await startPostgres({ wal_keep_size: "1GB", ...settings }, bin);
  const sockets = new Set();
  let target = primary;
  const front = createServer({ noDelay: true }, (near) => {
    const far = connect({ port: target.port, host: LOOPBACK, noDelay: true });
    for (const socket of [near, far]) {
      sockets.add(socket.on("error", () => {}));
      socket.on("close", () => {
        sockets.delete(socket);
        near.destroy();
        far.destroy();
      });
    }
    near.pipe(far).pipe(near);
  }).listen(0, LOOPBACK);
  await once(front, "listening");

  const pair = {
    primary,
    standby: await primary.startStandby(),
    url: primary.url.replace(`:${primary.port}/`, `:${front.address().port}/`),
    /** New connections go to this server from now on. */
    leadTo(server) {
      target = server;
    },
    cut() {
      for (const socket of sockets) socket.destroy();
    },
    /** Loses the primary for good, and promotes the standby. It takes clients once it has a standby of its own. */
    async failOver() {
      const [lost, promoted] = [pair.primary, pair.standby];
      await lost.kill();
      await lost.stop();
      await promoted.restart();
      await query(promoted, "select pg_promote()");
      await setSynchronous(promoted, false);
      await query(promoted, "checkpoint");
      [pair.primary, pair.standby] = [promoted, await promoted.startStandby()];
      await setSynchronous(promoted, true);
      pair.leadTo(promoted);
    },
    async stop() {
      pair.cut();
      front.close();
      await Promise.all([pair.primary.stop(), pair.standby.stop()]);
    },
  };
  await setSynchronous(primary, true);
  return pair;
}
