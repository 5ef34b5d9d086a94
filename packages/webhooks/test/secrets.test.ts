import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { inspect } from "node:util";
import { memoryStore } from "@sig/bus";
import { binaryPath, postgresBinary } from "@sig/harness";
import { postgresStore } from "@sig/store-postgres";
import { sqliteStore } from "@sig/store-sqlite";
import { describe, expect, test } from "vitest";
import { newFolder, newKey, noPostgres, range, startProduct, usePostgres } from "./product.js";
import { verifies } from "./receiver.js";

const secret = `whsec_${btoa("PLANTED".repeat(4))}`;
/** The planted word as text, in base64 at each offset, and in hex. */
const LEAK = /PLANTED|UExBTlRF|BMQU5URU|QTEFOVEVE|504c414e544544/i;

/** Has a receiver echo all that it is sent, and returns all that can be seen without the key. */
async function play(store) {
  const { add, receiver, publish, settled, webhooks, events, onlooker, bus } = await startProduct(store, {
    retrySchedule: [1, 3_600_000],
  });
  const path = "/hook?token=PLANTED";
  const { ref, at } = await add(path, { secret, headers: { authorization: "PLANTED" }, description: "VISIBLE" });
  receiver.answers[path] = ({ headers }, response) =>
    void response.writeHead(500).end(`${headers.authorization} ${path}`);
  await webhooks.endpoints.rotateSecret(ref);
  await publish([1]);
  await expect
    .poll(() => webhooks.attempts.list(at))
    .toMatchObject(Array(2).fill({ response: expect.stringMatching(LEAK) }));
  receiver.answers[path] = 410;
  await publish([2]);
  await settled(1);
  const refusals = [{ headers: { a: "PLANTED\n" } }, { url: "ftp://PLANTED" }].map((changes) =>
    webhooks.endpoints.update({ ...ref, ...changes }),
  );
  const errors = await Promise.all(
    [...refusals, webhooks.endpoints.rotateSecret({ ...ref, secret: "PLANTED" })].map((call) =>
      call.catch((error) => error),
    ),
  );
  // The inspector shows what a bus on the store can read.
  const seen = [
    events,
    errors,
    webhooks,
    await onlooker.stats(),
    await bus.stats(),
    { ...(await webhooks.endpoints.get(ref)), url: "" },
  ];
  for await (const entry of onlooker.replay("**")) seen.push(entry.signal);
  return inspect(seen, { depth: null, showHidden: true, maxStringLength: null });
}

test("no secret, header or URL can be read in SQLite's files, an event, an error or the log", async () => {
  const folder = newFolder();
  const seen = await play(sqliteStore(join(folder, "webhooks.db")));
  // By another process: closing a file here would drop the locks that SQLite holds on it.
  const files = execFileSync("cat", readdirSync(folder), { cwd: folder, encoding: "latin1", maxBuffer: 2 ** 28 });
  expect(files).toContain("VISIBLE");
  expect((files + seen).match(LEAK)?.[0]).toBeUndefined();
});

describe.skipIf(noPostgres)("on PostgreSQL", () => {
  const postgres = usePostgres();

  test("nor in a dump", async () => {
    const seen = await play(postgresStore(postgres.url));
    const dump = execFileSync(binaryPath(postgresBinary("pg_dump")), [postgres.url], { encoding: "utf8" });
    expect(dump).toContain("VISIBLE");
    expect((dump + seen).match(LEAK)?.[0]).toBeUndefined();
  });
});

test("a wrong key is a clear error in every call, and loses nothing", async () => {
  const { add, webhooks, open, publish, settled, receiver } = await startProduct();
  const { ref } = await add("/a");
  await webhooks.close();
  await publish([1]);
  const wrong = open({ encryptionKey: newKey() });
  for (const call of [
    wrong.start(),
    wrong.endpoints.get(ref),
    wrong.endpoints.create({ tenant: "a", url: receiver.url }),
  ]) {
    await expect(call).rejects.toMatchObject({
      code: "invalid_options",
      message: expect.stringMatching(/not the key of this store/),
    });
  }
  expect(() => open({ encryptionKey: "PLANTED" })).toThrow(/^(?!.*PLANTED).*32 random bytes/);
  await open().start();
  await settled();
  expect(receiver.dataAt("/a")).toEqual([1]);
});

test("a list of keys moves the store over to the first, after which the old one can go", async () => {
  const { add, webhooks, open, publish, settled, receiver, encryptionKey: old } = await startProduct(memoryStore());
  const added = await Promise.all(range(1100).map((n) => add("/a", { tenant: `t${n}` })));
  await webhooks.close();
  const next = newKey();
  const behind = open({ encryptionKey: [old, next] });
  await behind.endpoints.list({ tenant: "acme" });
  await open({ encryptionKey: [next, old] }).endpoints.list({ tenant: "acme" });
  const late = await behind.endpoints.create({ tenant: "acme", url: `${receiver.url}/a` });

  await expect(open().start()).rejects.toThrow(/not the key/);
  const last = open({ encryptionKey: next });
  await Promise.all(added.map(({ ref }) => last.endpoints.get(ref)));
  await last.start();
  await publish([1]);
  await settled();
  expect(receiver.requests.map((request) => verifies(request, late.secret))).toEqual([true]);
});

test("a process that is left running with only the old key spends no attempt", async () => {
  const {
    add,
    open,
    publish,
    settled,
    receiver,
    encryptionKey: old,
    events,
    webhooks,
  } = await startProduct(undefined, { retrySchedule: [] });
  const { ref } = await add("/a");
  const next = open({ encryptionKey: [newKey(), old] });
  await next.endpoints.get(ref);
  await publish([1]);
  await expect.poll(() => events.error[0]?.message).toMatch(/not the key/);
  await webhooks.close();
  await next.start();
  await settled();
  expect([receiver.dataAt("/a"), events.message_failed]).toEqual([[1], []]);
});
