import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { createBus } from "@sig/bus";
import { createInspector } from "@sig/inspector";
import { createSerde, serialize } from "@sig/serde";
import express from "express";
import { expect, test } from "vitest";
import { running, STRUCTURED, serving, signal, TOKEN } from "./running.js";

const publish = (url: string) => fetch(url, { method: "POST", headers: STRUCTURED, body: serialize(signal("a")) });

async function expectToWorkAt(address: string) {
  const page = await fetch(address);
  expect([page.status, page.url]).toEqual([200, `${address}/`]);
  const script = await fetch(new URL(/<script[^>]* src="([^"]+)"/.exec(await page.text())?.[1] ?? "", page.url));
  expect(script.headers.get("content-type")).toContain("text/javascript");
  expect((await publish(`${address}/signals`)).status).toBe(202);
}

test("it is mounted under a path of a plain server", async () => {
  const { inspector, url } = await running({ basePath: "/ops/sig/" });
  const origin = await serving(inspector.handle);
  await expectToWorkAt(`${origin}/ops/sig`);
  for (const path of ["/signals", "/ops/sigsignals"]) expect((await publish(origin + path)).status).toBe(404);
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/ops\/sig\/$/);
});

test("it is mounted in Express", async () => {
  const { inspector } = await running();
  await expectToWorkAt(`${await serving(express().use(express.json()).use("/sig", inspector.handle))}/sig`);
});

test("behind a body parser it says so, and does not hang", async () => {
  const { inspector } = await running();
  const origin = await serving(
    express()
      .use(express.raw({ type: "*/*" }))
      .use(inspector.handle),
  );
  const response = await publish(`${origin}/signals`);
  expect([response.status, (await response.json()).error.message]).toEqual([
    500,
    expect.stringContaining("body parser"),
  ]);
});

test("a wrong method is told the right one", async () => {
  const response = await fetch(`${(await running()).url}signals`);
  expect([response.status, response.headers.get("allow")]).toEqual([405, "POST, OPTIONS"]);
});

test("it does not listen beyond loopback without a token", async () => {
  const { inspector } = await running();
  await expect(inspector.listen({ host: "0.0.0.0", port: 0 })).rejects.toMatchObject({
    code: "invalid_options",
    details: { option: "token" },
  });
});

test("a port that is in use is named", async () => {
  const { inspector, port } = await running();
  await expect(inspector.listen({ port })).rejects.toThrow(`127.0.0.1:${port}: the port is in use`);
});

test("once closed it frees its port, refuses where it is mounted, and leaves the bus open", async () => {
  const { bus, inspector, port } = await running();
  const origin = await serving(inspector.handle);
  const opening = expect(inspector.listen({ port: 0 })).rejects.toMatchObject({ code: "closed" });
  await inspector.close();
  await opening;
  expect((await publish(`${origin}/signals`)).status).toBe(503);
  await using next = createInspector(bus);
  expect((await publish(`${(await next.listen({ port })).url}signals`)).status).toBe(202);
});

test("it keeps no process alive once closed, or while it does not listen", async () => {
  const { stdout } = await promisify(execFile)(process.execPath, [fileURLToPath(new URL("exit.mjs", import.meta.url))]);
  expect(stdout).toBe("200\n");
});

test.each([
  [{ tokn: TOKEN }, `did you mean "token"`],
  [{ token: "hunter2" }, /token must be at least 16 printable ASCII characters, with no space$/],
  [{ ingestToken: "short" }, "at least 16"],
  [{ token: "a".repeat(16), ingestToken: "a".repeat(16) }, "must differ"],
  [{ allowedHosts: ["https://ops.example"] }, "no scheme, port or wildcard"],
  [{ allowedHosts: ["ops.example:443"] }, "no scheme, port or wildcard"],
  [{ basePath: "sig" }, `a path such as "/sig"`],
  [{ serde: {} }, "createSerde"],
  [{ serde: { ...createSerde() } }, "createSerde"],
])("the options %o are refused", (options, message) => {
  expect(() => createInspector(createBus(), options as never)).toThrow(message);
});
