import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { collect, newSchema, noPostgres, openBus, replayed, signal, usePostgres } from "./server.js";

describe.skipIf(noPostgres)("a hosted server", () => {
  const postgres = usePostgres({ wal_level: "logical" });

  test("may publish all its tables", async () => {
    await postgres.sql("create publication everything for all tables");
    const bus = openBus(postgres.url, { schema: newSchema(), retention: { maxCount: 1 } });
    await bus.subscribe("**", () => Promise.reject(new Error("no")), { name: "failing", maxAttempts: 1 });
    await bus.publish(Array.from({ length: 1100 }, (_, data) => signal(data)));
    await bus.idle();
    expect(await bus.deadLetters.redrive({ subscription: "failing" })).toBe(1100);
    expect(await bus.removeSubscription("failing")).toBe(true);
    await expect.poll(() => replayed(bus)).toEqual([1099]);
  });

  test.each([
    ["that only a person can mend", "42501", false],
    ["that might pass, and does not", "55000", true],
  ])("a failure of the relay %s is reported once", async (_, reason, retryable) => {
    const schema = newSchema();
    const bus = openBus(postgres.url, { schema });
    const errors = [];
    bus.events.on("error", (error) => errors.push(error));
    const received = await collect(bus);
    await postgres.sql(`create sequence ${schema}.tries;
      create function ${schema}.refuse() returns trigger language plpgsql as
        $$begin perform nextval('${schema}.tries'); raise 'not now' using errcode = '${reason}'; end$$;
      create trigger refuse before delete on ${schema}.outbox execute function ${schema}.refuse()`);
    const client = await postgres.client();
    await client.query("begin");
    await bus.publishIn(client, signal(1));
    await client.query("commit");

    await expect.poll(() => errors).toHaveLength(1);
    const tries = async () => Number((await postgres.sql(`select last_value from ${schema}.tries`))[0].last_value);
    const reportedAt = await tries();
    await expect.poll(tries).toBeGreaterThan(reportedAt + 1);
    await postgres.sql(`drop trigger refuse on ${schema}.outbox`);
    await expect.poll(() => received).toEqual([1]);
    expect(errors).toMatchObject([
      {
        message: expect.stringMatching(/relaying the outbox keeps failing: .*not now/),
        retryable,
        details: { reason },
      },
    ]);
  });

  test("a failure of retention is reported", async () => {
    const schema = newSchema();
    const bus = openBus(postgres.url, { schema, retention: { maxCount: 1 } });
    const errors = [];
    bus.events.on("error", ({ message }) => errors.push(message));
    await bus.ready();
    await postgres.sql(`create function ${schema}.refuse() returns trigger language plpgsql as
        $$begin raise 'audited' using errcode = '42501'; end$$;
      create trigger refuse before delete on ${schema}.signals execute function ${schema}.refuse()`);
    await bus.publish([signal(1), signal(2)]);
    await expect.poll(() => errors).toEqual([expect.stringMatching(/^retention keeps failing: .*audited/)]);
  });

  test("a certificate that is not trusted is a final error, which says what to do", async () => {
    const { folder, uid, gid } = postgres.server;
    const publish = (query) => openBus(`${postgres.url}?${query}`, { schema: "secure" }).publish(signal(1));
    const final = (text) => ({ retryable: false, message: expect.stringContaining(text) });
    await expect(publish("sslmode=verify-full")).rejects.toMatchObject(final("does not support SSL"));

    async function certify(names) {
      const request = "req -x509 -nodes -newkey rsa:2048 -keyout server.key -out server.crt -subj /CN=test -addext";
      const args = [...request.split(" "), `subjectAltName=${names}`];
      execFileSync("openssl", args, { cwd: join(folder, "data"), uid, gid, stdio: "ignore" });
      await postgres.sql("alter system set ssl = on");
      await postgres.sql("select pg_reload_conf()");
    }
    const trusting = `sslmode=verify-full&sslrootcert=${join(folder, "data", "server.crt")}`;
    const failure = (query) => () => publish(query).catch((error) => error);
    await certify("DNS:other.example");
    await expect.poll(failure("sslmode=verify-full")).toMatchObject(final("as sslrootcert in the URL"));
    expect(await failure(trusting)()).toMatchObject(final("a name that the server's certificate lists"));
    await certify("DNS:localhost,IP:127.0.0.1");
    await expect.poll(() => publish(trusting)).toMatchObject({ position: 1 });
  });
});
