import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { httpTarget } from "@sig/dispatch";
import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { InterimAnswers } from "../src/http/interim-answers.js";
import { certificate, noOpenssl } from "./certificate.js";
import { type Answer, hang, startReceiver, status } from "./receiver.js";
import { errorOf, order, startDispatcher } from "./sender.js";

const pools = { default: { keepAliveTimeout: 1_000_000 } };
const reset: Answer = (response) => response.socket?.resetAndDestroy();

describe("kept-alive connections that the other side has forgotten", () => {
  /** Leaves eight idle connections, on which every further request gets `stale`, and on new ones `fresh`. */
  async function forget(stale: Answer, fresh: Answer) {
    const receiver = await startReceiver();
    const dispatcher = startDispatcher({ pools });
    const target = httpTarget({ url: receiver.url });
    await dispatcher.dispatch(order(), Array(8).fill(target));
    const old = new Set<unknown>(receiver.sockets);
    receiver.requests.length = 0;
    receiver.answer = (response, request) => (old.has(response.socket) ? stale : fresh)(response, request);
    return { receiver, dispatcher, target };
  }

  describe.each<[string, Answer]>([
    ["reset", reset],
    ["closed", (response) => response.socket?.end()],
  ])("and which are %s", (_, stale) => {
    test("fail no delivery, and cost one request in all", async () => {
      const { receiver, dispatcher, target } = await forget(stale, status(204));
      for (let n = 0; n < 7; n++) await dispatcher.dispatch(order(), target);
      expect(receiver.requests).toHaveLength(8);
    });

    test("fail none of many deliveries at once", async () => {
      const { dispatcher, target } = await forget(stale, status(204));
      await dispatcher.dispatch(order(), Array(8).fill(target));
    });
  });

  test("and which stay silent cost one time-out", async () => {
    const { receiver, dispatcher, target } = await forget(hang, status(204));
    await errorOf(dispatcher.dispatch(order(), httpTarget({ url: receiver.url, receiveTimeout: 20 })));
    await dispatcher.dispatch(order(), target);
  });

  test("are tried again only once, and not after part of an answer", async () => {
    const crashed = await forget(reset, reset);
    await errorOf(crashed.dispatcher.dispatch(order(), crashed.target));
    const cutOff = await forget((response) => response.socket?.end("HTTP/1.1 2"), status(204));
    await errorOf(cutOff.dispatcher.dispatch(order(), cutOff.target));
    expect([crashed.receiver.requests.length, cutOff.receiver.requests.length]).toEqual([2, 1]);
  });
});

test("a busy connection is replaced after half a minute, which looks its name up again", async () => {
  vi.useFakeTimers({ toFake: ["performance"] });
  onTestFinished(() => void vi.useRealTimers());
  const receiver = await startReceiver();
  const dispatcher = startDispatcher({ pools });
  const connections = [];
  for (let n = 0; n < 5; n++) {
    await dispatcher.dispatch(order(), httpTarget({ url: receiver.url }));
    connections.push(receiver.connections);
    vi.advanceTimersByTime(16_000);
  }
  expect(connections).toEqual([1, 1, 1, 2, 2]);
});

describe("an unasked 100 Continue", () => {
  test("is skipped, on a new connection and on a kept one", async () => {
    const receiver = await startReceiver((response) => {
      response.writeEarlyHints({ link: "</a.css>; rel=preload" });
      response.writeContinue();
      response.writeContinue();
      response.writeHead(200).end("HTTP/1.1 100 Continue\r\n\r\n");
    });
    const dispatcher = startDispatcher({ pools: { default: { connections: 1 } } });
    await dispatcher.dispatch(order(), Array(3).fill(httpTarget({ url: receiver.url })));
    expect([receiver.requests.length, receiver.connections]).toEqual([3, 1]);
  });

  test("is found however the bytes are split, and nothing else is changed", () => {
    const interim = fc.constantFrom("100 Continue", "100 \r\nx: 100", "103 Hints\r\nlink: HTTP/1.1 100", "110 X");
    const property = fc.property(fc.array(interim), fc.integer({ min: 1, max: 60 }), (heads, size) => {
      const text = (list: string[]) =>
        `${list.map((head) => `HTTP/1.1 ${head}\r\n\r\n`).join("")}HTTP/1.1 200 OK\r\n\r\nHTTP/1.1 100 \r\n\r\n`;
      const bytes = Buffer.from(text(heads));
      const answers = new InterimAnswers();
      answers.expect();
      for (let at = 0; at < bytes.length; at += size) answers.mend(bytes.subarray(at, at + size));
      expect(`${bytes}`).toBe(text(heads.map((head) => head.replace(/^100/, "102"))));
    });
    fc.assert(property, { seed: 1 });
  });
});

test.for(["http", "https"])(
  "over %s, a 413 that comes before the body is sent is the answer",
  async (scheme, { skip }) => {
    skip(scheme === "https" && noOpenssl !== undefined);
    const tls = scheme === "https" ? certificate() : undefined;
    // In a process of its own, since it has to hang up while this one is writing.
    const program = fileURLToPath(new URL("programs/refuses-early.mjs", import.meta.url));
    const child = spawn(process.execPath, [program, ...(tls ? [`${tls.key}`, `${tls.cert}`].map(btoa) : [])]);
    onTestFinished(() => void child.kill());
    const url = `${scheme}://127.0.0.1:${Number(await once(child.stdout, "data"))}`;
    const dispatcher = startDispatcher({ pools: { default: { tls: { ca: tls?.cert } } } });
    const large = "x".repeat(6_000_000);
    const target = httpTarget({ url, body: () => large });
    const seen = [];
    for (let n = 0; n < 20; n++) {
      const { details } = await errorOf(dispatcher.dispatch(order(), target));
      seen.push(details.status ?? details.networkCode);
    }
    expect(seen).toEqual(Array(20).fill(413));
  },
);
