import type { ServerResponse } from "node:http";
import { httpTarget } from "@sig/dispatch";
import { expect, test } from "vitest";
import { certificate, noOpenssl } from "./certificate.js";
import { hang, startReceiver, status } from "./receiver.js";
import { errorOf, order, startDispatcher } from "./sender.js";

const keepAliveTimeout = 1_000_000;

test("connections are kept alive, limited, and closed with the dispatcher", async () => {
  const receiver = await startReceiver((response) => response.end("thanks"));
  const dispatcher = startDispatcher({ pools: { default: { connections: 3, keepAliveTimeout } } });
  await dispatcher.dispatch(order(), Array(200).fill(httpTarget({ url: receiver.url })));
  expect([receiver.requests.length, receiver.connections]).toEqual([200, 3]);
  await dispatcher.close();
  await expect.poll(() => receiver.sockets.size).toBe(0);
});

test("an unused connection is closed, and the origin can be used again", async () => {
  const receiver = await startReceiver();
  const dispatcher = startDispatcher({ pools: { default: { keepAliveTimeout: 20 } } });
  for (const round of [1, 2]) {
    await dispatcher.dispatch(order(), httpTarget({ url: receiver.url }));
    await expect.poll(() => [receiver.connections, receiver.sockets.size]).toEqual([round, 0]);
  }
});

test("a receiver that closes each connection gets each signal once", async () => {
  const receiver = await startReceiver(status(200, { connection: "close" }));
  const dispatcher = startDispatcher({ pools: { default: { connections: 2 } } });
  await dispatcher.dispatch(order(), Array(50).fill(httpTarget({ url: receiver.url })));
  expect(receiver.requests).toHaveLength(50);
});

test("a full pool times out without opening the circuit or holding up another pool", async () => {
  const receiver = await startReceiver(hang);
  const { url } = receiver;
  const pools = { bulk: { connections: 1, poolTimeout: 10 } };
  const dispatcher = startDispatcher({ pools, breaker: { volumeThreshold: 1 } });
  dispatcher.dispatch(order(), httpTarget({ url, pool: "bulk" })).catch(() => {});
  await expect.poll(() => receiver.requests.length).toBe(1);
  for (const poolTimeout of [undefined, 20]) {
    expect(await errorOf(dispatcher.dispatch(order(), httpTarget({ url, pool: "bulk", poolTimeout })))).toMatchObject({
      code: "timeout",
      retryable: true,
      details: { reason: "pool_timeout", timeout: poolTimeout ?? 10 },
    });
  }
  receiver.answer = status(204);
  await dispatcher.dispatch(order(), httpTarget({ url }));
});

test("a pool's receiveTimeout is the default of its targets", async () => {
  const { url } = await startReceiver(hang);
  const dispatcher = startDispatcher({ pools: { quick: { receiveTimeout: 10 } } });
  const error = await errorOf(dispatcher.dispatch(order(), httpTarget({ url, pool: "quick" })));
  expect(error.details).toMatchObject({ reason: "receive_timeout", timeout: 10 });
});

test("a request that is aborted while it waits, or while it is compressed, is never sent", async () => {
  let held: ServerResponse | undefined;
  const receiver = await startReceiver((response) => (held = response));
  const dispatcher = startDispatcher({ pools: { default: { connections: 1 } } });
  const to = (path: string, compress = false) => httpTarget({ url: receiver.url + path, compress });
  const first = dispatcher.dispatch(order(), to("/first"));
  const controller = new AbortController();
  const dropped = dispatcher.dispatch(order(), [to("/waits"), to("/zips", true)], { abortSignal: controller.signal });
  controller.abort();
  expect((await errorOf(dropped)).code).toBe("aborted");
  const last = dispatcher.dispatch(order(), to("/last", true));
  await expect.poll(() => held).toBeDefined();
  receiver.answer = status(204);
  held?.end();
  await Promise.all([first, last]);
  expect(receiver.requests.map(({ url }) => url)).toEqual(["/first", "/last"]);
});

test("URLs take turns for the connections to their origin", async () => {
  const receiver = await startReceiver();
  const dispatcher = startDispatcher({ pools: { default: { connections: 1 } } });
  const paths = [...Array(20).fill("/busy"), "/quiet"];
  await dispatcher.dispatch(
    order(),
    paths.map((path) => httpTarget({ url: receiver.url + path })),
  );
  expect(receiver.requests.findIndex(({ url }) => url === "/quiet")).toBe(2);
});

test("past 512 origins, the oldest idle ones are closed", async () => {
  const receiver = await startReceiver();
  // Each named pool has connections of its own to the one origin.
  const names = Array.from({ length: 540 }, (_, n) => `pool${n}`);
  const dispatcher = startDispatcher({ pools: Object.fromEntries(names.map((name) => [name, { keepAliveTimeout }])) });
  for (const pool of names) await dispatcher.dispatch(order(), httpTarget({ url: receiver.url, pool }));
  await expect.poll(() => receiver.sockets.size).toBe(512);
});

test.skipIf(noOpenssl)("TLS is verified, by a pool's own authority if given", async () => {
  const { key, cert } = certificate();
  const receiver = await startReceiver(status(204), { key, cert, ca: cert, requestCert: true });
  const dispatcher = startDispatcher({ pools: { mutual: { tls: { ca: cert, cert, key } } } });

  const untrusted = await errorOf(dispatcher.dispatch(order(), httpTarget({ url: receiver.url })));
  expect(untrusted.details).toMatchObject({ reason: "network", networkCode: "DEPTH_ZERO_SELF_SIGNED_CERT" });
  await dispatcher.dispatch(order(), httpTarget({ url: receiver.url, pool: "mutual" }));
  expect(receiver.requests).toHaveLength(1);
});
