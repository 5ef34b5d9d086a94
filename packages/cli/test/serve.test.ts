import { expect, test } from "vitest";
import { event } from "./events.js";
import { workspace } from "./sig.js";

const TOKEN = "a-token-of-some-length";

async function serving(args: string[], env: Record<string, string> = {}) {
  const { sig, start } = workspace(env);
  await sig(["publish", "--type", "first"]);
  const serve = start(["serve", "--port", "0", ...args]);
  await serve.says("stderr", "Ctrl-C");
  await serve.says("stdout", "/\n");
  const url = new URL(serve.output.stdout.trim());
  async function post(more: object = {}) {
    const headers = { "content-type": "application/cloudevents+json", ...more };
    return (await fetch(`${url}signals`, { method: "POST", headers, body: JSON.stringify(event(1)) })).status;
  }
  return { sig, serve, url, post };
}

test("with SIG_TOKEN, a request needs it, and it is never printed", async () => {
  const { serve, post } = await serving([], { SIG_TOKEN: TOKEN });
  expect([await post(), await post({ authorization: `Bearer ${TOKEN}` })]).toEqual([401, 202]);
  expect(JSON.stringify(serve.output)).not.toContain(TOKEN);
});

test("an ingest token publishes, and cannot read", async () => {
  const sender = { authorization: "Bearer a-token-for-senders" };
  const { url, post } = await serving(["--ingest-token", "a-token-for-senders"], { SIG_TOKEN: TOKEN });
  expect([await post(sender), (await fetch(`${url}private/state`, { headers: sender })).status]).toEqual([202, 401]);
  const { code, stderr } = await workspace({ SIG_INGEST_TOKEN: "short" }).sig(["serve"]);
  expect([code, stderr]).toEqual([2, expect.stringContaining("give an ingest token")]);
});

test("it listens on loopback, --read-only refuses ingest, and a port in use is a failure", async () => {
  const { sig, url, post } = await serving(["--read-only"]);
  expect([url.hostname, await post()]).toEqual(["127.0.0.1", 403]);
  expect(await sig(["serve", "--port", url.port])).toEqual({
    code: 1,
    stdout: "",
    stderr: expect.stringContaining("the port is in use"),
  });
});

test("an address that is not loopback needs a token", async () => {
  const { code, stderr } = await workspace().sig(["serve", "--host", "0.0.0.0"]);
  expect([code, stderr]).toEqual([2, expect.stringContaining("0.0.0.0 is not loopback: give a token")]);
});
