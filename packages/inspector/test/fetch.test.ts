import { createSerde, serialize } from "@sig/serde";
import { expect, test } from "vitest";
import { INGEST_TOKEN, running, STRUCTURED, signal, stored, TOKEN } from "./running.js";

const BEARER = { authorization: `Bearer ${TOKEN}` };

async function mounted(options: object) {
  const { bus, inspector } = await running({ basePath: "/sig", allowedHosts: ["shop.example"], ...options });
  const request = (path: string, init = {}) =>
    new Request(new URL(path, "https://shop.example/sig/"), { duplex: "half", ...init });
  const ask = (path: string, init = {}) => inspector.fetch(request(path, init));
  const post = (path: string, headers = {}, body: unknown = serialize(signal("new"))) =>
    ask(path, { method: "POST", headers: { ...STRUCTURED, ...headers }, body });
  return { bus, inspector, request, ask, post };
}

test("without a token it serves the page's files and nothing else, even as localhost", async () => {
  const { bus, ask, post } = await mounted({});
  const page = await ask("");
  expect([page.status, page.headers.has("content-security-policy")]).toEqual([200, true]);
  expect(await page.text()).toContain("<title>");
  expect((await ask("private/page/main.js")).status).toBe(200);
  for (const base of ["", "http://localhost/sig/"]) {
    const answers = [ask(`${base}private/state`), post(`${base}signals`), ask(`${base}signals`, { method: "OPTIONS" })];
    expect((await Promise.all(answers)).map(({ status }) => status)).toEqual([403, 403, 403]);
  }
  expect(await stored(bus)).toEqual([]);
});

test("with tokens it reads and publishes, behind the same guard", async () => {
  const { bus, ask, post } = await mounted({ token: TOKEN, ingestToken: INGEST_TOKEN });
  expect(await (await post("signals", BEARER)).json()).toEqual({ results: [{ position: 1, duplicate: false }] });
  expect((await post(`signals?access_token=${INGEST_TOKEN}`)).status).toBe(202);
  expect((await ask("private/signal?position=2", { headers: BEARER })).status).toBe(200);

  expect((await post("signals")).status).toBe(401);
  expect((await post("signals", { ...BEARER, origin: "https://other.example" })).status).toBe(403);
  expect((await post("https://other.example/sig/signals", BEARER)).status).toBe(403);
  expect(await stored(bus)).toHaveLength(2);
});

test("it redirects to the page's slash, and answers HEAD with no body", async () => {
  const { ask } = await mounted({});
  expect((await ask("/sig")).headers.get("location")).toBe("./sig/");
  expect(await ask("", { method: "HEAD" })).toMatchObject({ status: 200, body: null });
});

test("a body that has no end is refused at the limit, and one that breaks or is gone stores nothing", async () => {
  const serde = createSerde({ limits: { maxBytes: 1000 } });
  const { bus, inspector, request, post } = await mounted({ token: TOKEN, serde });
  const endless = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(100)) });
  expect((await post("signals", BEARER, endless)).status).toBe(413);
  const broken = new ReadableStream({ pull: (stream) => stream.error(new Error("reset")) });
  expect((await (await post("signals", BEARER, broken)).json()).error.code).toBe("aborted");
  const used = request("signals", { method: "POST", headers: BEARER, body: "{}" });
  await used.text();
  expect(await (await inspector.fetch(used)).text()).toContain("before any body parser");
  expect(await stored(bus)).toEqual([]);
});

test("what is not a Request is refused by name", async () => {
  const { inspector } = await mounted({});
  await expect(inspector.fetch({ url: "/" } as never)).rejects.toThrow("a Fetch Request");
});
