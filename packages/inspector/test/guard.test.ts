import type { IncomingMessage, ServerResponse } from "node:http";
import { serialize } from "@sig/serde";
import { describe, expect, test } from "vitest";
import { Guard } from "../src/http/guard.js";
import { fromNode } from "../src/http/node.js";
import { ask, broken, INGEST_TOKEN, running, STRUCTURED, signal, stored, TOKEN } from "./running.js";

const BEARER = { authorization: `Bearer ${TOKEN}` };
const READS = [
  "state",
  "stream?pattern=**&through=1",
  "signal?position=1",
  "download?position=1",
  "letters",
  "letter?letter=1",
  "tree?position=1",
  "search?id=1",
];

/** Tries every route on a bus with one dead letter. Resolves to the statuses, and whether anything changed. */
async function tryAll(options: Parameters<typeof running>[0], headers: (port: number) => Record<string, string>) {
  const { bus, port } = await running(options);
  const { mend, handled } = await broken(bus, "billing");
  await bus.publish(signal("payment.due"));
  await bus.idle();
  mend();
  const answers = await Promise.all(READS.map((route) => ask(port, `/private/${route}`, headers(port))));
  const writes = [
    await ask(port, "/signals", { ...STRUCTURED, ...headers(port) }, serialize(signal("new"))),
    await ask(port, "/private/redrive", headers(port), "subscription=billing"),
  ];
  await bus.idle();
  const statuses = (list: typeof answers) => [...new Set(list.map(({ status }) => status))];
  return {
    reads: statuses(answers),
    writes: statuses(writes),
    changes: (await stored(bus)).length - 1 + handled.length,
  };
}

describe("can neither read nor change anything", () => {
  test.each<Record<string, string>>([
    { origin: "https://other.example" },
    { origin: "http://127.0.0.1:1" },
    { origin: "null" },
    { "sec-fetch-site": "cross-site" },
    { "sec-fetch-site": "same-site" },
    { "sec-fetch-site": "cross-site", "sec-fetch-mode": "navigate" },
    { host: "other.example" },
    { host: "other.example", origin: "http://other.example", "sec-fetch-site": "same-origin" },
    { host: "localhost.other.example" },
    { host: "127.0.0.1.other.example" },
    { host: "other.example@localhost" },
  ])("a request with %o, with or without a token", async (headers) => {
    const refused = { reads: [403], writes: [403], changes: 0 };
    expect(await tryAll({}, () => headers)).toEqual(refused);
    expect(await tryAll({ token: TOKEN }, () => ({ ...BEARER, ...headers }))).toEqual(refused);
  });

  test.each<Record<string, string>>([
    {},
    { authorization: "Bearer " },
    { authorization: `Bearer ${TOKEN}x` },
    { authorization: `Bearer ${TOKEN.slice(0, -1)}` },
    { authorization: TOKEN },
    { cookie: `token=${TOKEN}` },
  ])("a request with %o where a token is set", async (headers) => {
    expect(await tryAll({ token: TOKEN }, () => headers)).toEqual({ reads: [401], writes: [401], changes: 0 });
  });

  test("a request through a proxy that nobody has allowed", async () => {
    expect(await tryAll({}, () => ({ "x-forwarded-for": "192.0.2.1" }))).toEqual({
      reads: [403],
      writes: [403],
      changes: 0,
    });
  });
});

test.each<[string, (port: number) => Record<string, string>]>([
  ["a program", () => ({})],
  ["the page", (port) => ({ origin: `http://127.0.0.1:${port}`, "sec-fetch-site": "same-origin" })],
  ["a forwarded port", () => ({ host: "LOCALHOST:8000", origin: "http://localhost:8000" })],
  ["IPv6 loopback", () => ({ host: "[::1]:8000" })],
  ["a proxy that ends TLS", () => ({ host: "ops.example", origin: "https://ops.example" })],
  ["a proxy that replaces Host", () => ({ origin: "https://ops.example", "sec-fetch-site": "same-origin" })],
])("%s can do everything with the token", async (_, headers) => {
  const outcome = await tryAll({ token: TOKEN, allowedHosts: ["Ops.Example"] }, (port) => ({
    ...BEARER,
    ...headers(port),
  }));
  expect(outcome).toEqual({ reads: [200], writes: [202, 200], changes: 2 });
});

test.each([TOKEN, undefined])(
  "the ingest token publishes and opens nothing else, beside the token %s",
  async (token) => {
    const options = { token, ingestToken: INGEST_TOKEN };
    const sender = { authorization: `Bearer ${INGEST_TOKEN}` };
    expect(await tryAll(options, () => sender)).toEqual({ reads: [401], writes: [202, 401], changes: 1 });
    expect(await tryAll(options, () => ({}))).toEqual({ reads: [401], writes: [401], changes: 0 });
    const elsewhere = { ...sender, origin: "eventgrid.example", "sec-fetch-site": "cross-site" };
    expect(await tryAll(options, () => elsewhere)).toEqual({ reads: [403], writes: [202, 403], changes: 1 });
    const misnamed = { ...sender, host: "other.example" };
    expect(await tryAll(options, () => misnamed)).toEqual({ reads: [403], writes: [403], changes: 0 });
  },
);

test("only the ingest token is taken from the address, and only for ingest", async () => {
  const { port } = await running({ token: TOKEN, ingestToken: INGEST_TOKEN });
  const post = async (path: string) => (await ask(port, path, STRUCTURED, serialize(signal("new")))).status;
  expect(await post(`/signals?access_token=${INGEST_TOKEN}`)).toBe(202);
  expect(await post(`/signals?a=b&access_token=${encodeURIComponent(INGEST_TOKEN)}`)).toBe(202);
  expect(await post(`/signals?access_token=${INGEST_TOKEN}x`)).toBe(401);
  expect(await post(`/signals?access_token=${TOKEN}`)).toBe(401);
  expect(await post(`/private/redrive?access_token=${INGEST_TOKEN}`)).toBe(401);
  expect((await ask(port, `/private/state?access_token=${INGEST_TOKEN}`)).status).toBe(401);
});

test("a read-only inspector reads, and changes nothing", async () => {
  expect(await tryAll({ readOnly: true }, () => ({}))).toEqual({ reads: [200], writes: [403], changes: 0 });
});

test("a request that came in on another address than loopback needs a token", () => {
  const request = (localAddress: string) =>
    fromNode({ socket: { localAddress }, headers: { host: "localhost" } } as IncomingMessage, {} as ServerResponse);
  expect(() => new Guard({}).checkAddress(request("192.0.2.1"))).toThrow("only on loopback");
  expect(() => new Guard({}).checkAddress(request("::ffff:127.0.0.1"))).not.toThrow();
  expect(() => new Guard({ token: TOKEN }).checkAddress(request("192.0.2.1"))).not.toThrow();
});

test("a link from another site opens the page, which cannot be framed or fetched from there", async () => {
  const { port } = await running({ token: TOKEN });
  const page = await ask(port, "/", { "sec-fetch-site": "cross-site", "sec-fetch-mode": "navigate" });
  expect(page.status).toBe(200);
  expect(page.headers["content-security-policy"]).toMatch(/^default-src 'none';.* frame-ancestors 'none';/);
  expect(page.headers["content-security-policy"]).not.toContain("unsafe");
  expect((await ask(port, "/", { origin: "https://other.example" })).status).toBe(403);
  expect((await ask(port, "/", { host: "other.example" })).status).toBe(403);
});

test.each(["../index.js", "%2e%2e/index.js", "..%2findex.js", "/main.js", "missing.js", "main.d.ts"])(
  "%s is not one of the page's files",
  async (name) => {
    const { port } = await running();
    expect((await ask(port, `/private/page/${name}`)).status).toBe(404);
  },
);
