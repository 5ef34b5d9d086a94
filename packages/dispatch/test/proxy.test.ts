import { once } from "node:events";
import http from "node:http";
import https from "node:https";
import net, { type AddressInfo } from "node:net";
import { createDispatcher, httpTarget, webhookTarget } from "@sig/dispatch";
import { expect, onTestFinished, test } from "vitest";
import { Connection } from "../src/http/connection.js";
import { connectorOf } from "../src/http/connector.js";
import { certificate, noOpenssl } from "./certificate.js";
import { startReceiver } from "./receiver.js";
import { errorOf, newSecret, order, startDispatcher } from "./sender.js";

/** A proxy on loopback. Whatever it is asked for, it connects only to the test's own receiver. */
async function startProxy(port: number, statusFor = (_place?: string): number | undefined => 200, tls?: object) {
  const server = tls ? https.createServer(tls) : http.createServer();
  const asked: { place: string | undefined; authorization: string | undefined }[] = [];
  const sockets = new Set<net.Socket>();
  server.on("connect", ({ url, headers }, socket: net.Socket) => {
    asked.push({ place: url, authorization: headers["proxy-authorization"] });
    sockets.add(socket.on("error", () => {}).on("close", () => sockets.delete(socket)));
    const status = statusFor(url);
    if (status !== undefined) socket.write(`HTTP/1.1 ${status} Whatever\r\n\r\n`);
    if (status === 200) socket.pipe(net.connect(port, "127.0.0.1").on("error", () => {})).pipe(socket);
    else socket.resume().on("end", () => socket.end());
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  return { url: `${tls ? "https" : "http"}://127.0.0.1:${(server.address() as AddressInfo).port}`, asked, sockets };
}

test("requests go through one kept-alive tunnel, and only the proxy sees its credentials", async () => {
  const receiver = await startReceiver();
  const proxy = await startProxy(receiver.port);
  const dispatcher = startDispatcher({
    pools: { default: { proxy: proxy.url.replace("//", "//me:p%40ss@"), connections: 1 } },
  });
  await dispatcher.dispatch(order(), Array(3).fill(httpTarget({ url: `${receiver.url}/hook` })));
  expect(proxy.asked).toEqual([{ place: `127.0.0.1:${receiver.port}`, authorization: `Basic ${btoa("me:p@ss")}` }]);
  expect(receiver.requests.map(({ url, headers }) => [url, headers["proxy-authorization"]])).toEqual(
    Array(3).fill(["/hook", undefined]),
  );
  await dispatcher.close();
  await expect.poll(() => proxy.sockets.size).toBe(0);
});

test.skipIf(noOpenssl).each(["http", "https"])(
  "TLS is verified from end to end through an %s proxy",
  async (scheme) => {
    const tls = certificate();
    const receiver = await startReceiver(undefined, tls);
    const proxy = await startProxy(receiver.port, undefined, scheme === "https" ? tls : undefined);
    const dispatcher = startDispatcher({ pools: { default: { proxy: proxy.url, tls: { ca: tls.cert } } } });
    await dispatcher.dispatch(order(), httpTarget({ url: receiver.url }));
    const error = await errorOf(
      dispatcher.dispatch(order(), httpTarget({ url: `https://localhost:${receiver.port}` })),
    );
    expect([error.details.networkCode, receiver.requests.length, proxy.asked.length]).toEqual([
      "ERR_TLS_CERT_ALTNAME_INVALID",
      1,
      2,
    ]);
  },
);

test("a guarded webhook's name is judged before the proxy is asked", async () => {
  const receiver = await startReceiver();
  const proxy = await startProxy(receiver.port);
  const dispatcher = startDispatcher({ pools: { default: { proxy: proxy.url } } });
  const target = webhookTarget({ url: `http://localhost:${receiver.port}`, secret: newSecret() });
  expect((await errorOf(dispatcher.dispatch(order(), target))).details.reason).toBe("private_address");
  expect(proxy.asked).toEqual([]);
});

test("with a lookup, the tunnel is to the first of its addresses that the proxy reaches, and not to the name", async () => {
  const receiver = await startReceiver();
  const { port } = receiver;
  const proxy = await startProxy(port, (place) => (place?.startsWith("[") ? 502 : 200));
  const found = [
    { address: "::1", family: 6 },
    { address: "127.0.0.1", family: 4 },
  ];
  const connector = connectorOf({
    tls: {},
    proxy: new URL(proxy.url),
    lookup: (_name, _options, done) => done(null, found),
  });
  const connection = new Connection(`http://localhost:${port}`, connector, 1000);
  await connection.client.request({ method: "POST", path: "/" });
  await connection.destroy();
  expect(proxy.asked.map(({ place }) => place)).toEqual([`[::1]:${port}`, `127.0.0.1:${port}`]);
  expect(receiver.requests[0]?.headers.host).toBe(`localhost:${port}`);
});

test("a proxy's refusal is a failure to connect, which is retried and holds no password", async () => {
  const receiver = await startReceiver();
  const proxy = await startProxy(receiver.port, () => 407);
  const dispatcher = startDispatcher({ pools: { default: { proxy: proxy.url.replace("//", "//me:PLANTED@") } } });
  const error = await errorOf(dispatcher.dispatch(order(), httpTarget({ url: receiver.url })));
  expect(error).toMatchObject({ retryable: true, details: { reason: "network", networkCode: "PROXY_407" } });
  const refused = await errorOf(() => createDispatcher({ pools: { a: { proxy: "socks5://me:PLANTED@127.0.0.1" } } }));
  expect(`${error.stack} ${refused.message}`).not.toContain("PLANTED");
});

test("an abort ends the connection to a proxy that never answers", async () => {
  const receiver = await startReceiver();
  const proxy = await startProxy(receiver.port, () => undefined);
  const dispatcher = startDispatcher({ pools: { default: { proxy: proxy.url } } });
  const controller = new AbortController();
  const call = errorOf(
    dispatcher.dispatch(order(), httpTarget({ url: receiver.url }), { abortSignal: controller.signal }),
  );
  await expect.poll(() => proxy.sockets.size).toBe(1);
  controller.abort();
  expect((await call).code).toBe("aborted");
  await expect.poll(() => proxy.sockets.size).toBe(0);
});
