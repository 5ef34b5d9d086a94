import { createBus, memoryStore } from "@sig/bus";
import { createSignal } from "@sig/core";
import { createWebhooks } from "@sig/webhooks";
import { expect, onTestFinished, test, vi } from "vitest";
import { HOUR, newKey, onEveryStore, range, startProduct } from "./product.js";
import { verifies } from "./receiver.js";

onEveryStore((newStore) => {
  test("endpoints are listed by tenant, in pages, and changed a part at a time", async () => {
    const { webhooks, add, receiver } = await startProduct(newStore());
    const tenants = ["a", 'a"', "a/", "a%", "é", "a🎉", "A"];
    const added = [];
    for (const tenant of [...tenants, "a", "a"])
      added.push(await add("/a", { tenant, headers: { "X-Key": "k" }, description: "d\0" }));
    for (const tenant of tenants.slice(1))
      expect(await webhooks.endpoints.list({ tenant })).toMatchObject([{ tenant }]);
    const [first, second, third] = await webhooks.endpoints.list({ tenant: "a" });
    expect([first.id, second.id, third.id]).toEqual([added[0].id, added[7].id, added[8].id]);
    expect(await webhooks.endpoints.list({ tenant: "a", after: first.id, limit: 1 })).toEqual([second]);
    const { ref } = added[0];
    const rest = { headerNames: ["x-key"], description: "d\0", status: "enabled", createdAt: expect.any(Date) };
    expect(first).toEqual({ ...ref, url: `${receiver.url}/a`, patterns: ["**"], ...rest });
    await Promise.all([
      webhooks.endpoints.update({ ...ref, patterns: ["a.*"] }),
      webhooks.endpoints.update({ ...ref, headers: {} }),
      webhooks.endpoints.disable(ref),
    ]);
    const changes = { patterns: ["a.*"], headerNames: [], status: "disabled", disabledReason: "manual" };
    expect(await webhooks.endpoints.get(ref)).toEqual({ ...first, ...changes });
  });

  test("routing follows the changes that another process makes", async () => {
    const { add, open, publish, settled, receiver } = await startProduct(newStore());
    const { ref } = await add("/a");
    const { endpoints } = open();
    const steps = [
      () => endpoints.create({ tenant: "acme", url: `${receiver.url}/b` }),
      () => endpoints.update({ ...ref, patterns: ["order.paid"] }),
      () => endpoints.update({ ...ref, patterns: ["order.*"] }),
      () => endpoints.disable(ref),
      () => endpoints.enable(ref),
      () => endpoints.remove(ref),
    ];
    for (const [n, step] of [() => {}, ...steps].entries()) {
      await step();
      await publish([n]);
      await settled();
    }
    expect(["/a", "/b"].map(receiver.dataAt)).toEqual([
      [0, 1, 3, 5],
      [1, 2, 3, 4, 5, 6],
    ]);
  });
});

test("another tenant's endpoint is not_found in every call", async () => {
  const { webhooks, add, receiver } = await startProduct();
  const { id, ref } = await add("/a");
  const before = await webhooks.endpoints.get(ref);
  const at = { tenant: "other", endpoint: id };
  const calls = [
    ...["get", "update", "remove", "disable", "enable", "rotateSecret", "test"].map(
      (name) => () => webhooks.endpoints[name]({ tenant: "other", id }),
    ),
    () => webhooks.endpoints.get({ tenant: "acme", id: "\0".repeat(5000) }),
    () => webhooks.attempts.list(at),
    () => webhooks.recover({ ...at, since: new Date() }),
  ];
  for (const call of calls) await expect(call()).rejects.toMatchObject({ code: "not_found", retryable: false });
  expect([await webhooks.endpoints.get(ref), receiver.requests]).toEqual([before, []]);
});

test("an endpoint gets nothing from before it was made, however far routing is behind", async () => {
  const { webhooks, open, publish, settled, receiver } = await startProduct();
  await webhooks.close();
  await publish(["before"]);
  const next = open();
  await next.endpoints.create({ tenant: "acme", url: `${receiver.url}/a` });
  await publish(["after"]);
  await next.start();
  await settled();
  expect(receiver.dataAt("/a")).toEqual(["after"]);
});

test("it misses nothing when the bus is in memory, and counts from the start again", async () => {
  const { webhooks, open, publish, add, receiver } = await startProduct();
  await publish(range(10));
  await add("/a");
  await webhooks.close();
  await using bus = createBus();
  await open({ bus }).start();
  await bus.publish(createSignal({ type: "order.placed", source: "/shop", recipient: "acme", data: "new" }));
  await expect.poll(() => receiver.dataAt("/a")).toEqual(["new"]);
});

test("after two rotations, every secret that is within its overlap verifies", async () => {
  const { webhooks, add, receiver } = await startProduct();
  const { ref, secret } = await add("/a");
  const secrets = [secret];
  for (const overlap of [undefined, HOUR])
    secrets.push((await webhooks.endpoints.rotateSecret({ ...ref, overlap })).secret);
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => void vi.useRealTimers());
  const seen = [];
  for (const hours of [0, 1, 23]) {
    vi.advanceTimersByTime(hours * HOUR);
    await webhooks.endpoints.test(ref);
    seen.push(secrets.map((one) => verifies(receiver.requests.at(-1), one)));
  }
  expect(seen).toEqual([
    [true, true, true],
    [true, false, true],
    [false, false, true],
  ]);
  for (const _ of range(10)) await webhooks.endpoints.rotateSecret(ref);
  await expect(webhooks.endpoints.rotateSecret(ref)).rejects.toMatchObject({ code: "limit_exceeded" });
});

test("a test message is sent and logged once, to a disabled endpoint too, and changes nothing", async () => {
  const { webhooks, add, receiver, settled } = await startProduct();
  const { ref, at } = await add("/a");
  receiver.answers["/a"] = 410;
  const attempt = await webhooks.endpoints.test({ ...ref, data: { hello: 1 } });
  expect(attempt).toMatchObject({ type: "webhook.test", ok: false, status: 410, messageId: receiver.requests[0].id });
  expect(await webhooks.attempts.list(at)).toEqual([attempt]);
  expect((await webhooks.endpoints.get(ref)).status).toBe("enabled");
  await webhooks.endpoints.disable(ref);
  await webhooks.endpoints.test(ref);
  await settled();
  expect(receiver.requests.map(({ data }) => data)).toEqual([{ hello: 1 }, {}]);
});

test("without allowPrivateNetwork, the test's own server is refused by its address and by its name", async () => {
  const { webhooks, add, receiver, publish, settled, events } = await startProduct(undefined, {
    allowPrivateNetwork: false,
  });
  await expect(add("/a")).rejects.toThrow(/not public/);
  const { ref } = await add("", { url: receiver.url.replace("127.0.0.1", "localhost") });
  await expect(webhooks.endpoints.update({ ...ref, url: receiver.url })).rejects.toThrow(/not public/);
  await publish([1]);
  await settled();
  expect([receiver.requests, events.message_failed]).toMatchObject([
    [],
    [{ error: expect.stringMatching(/not public/) }],
  ]);
});

test("an address that was allowed when its endpoint was made is a failure where it is not", async () => {
  const { webhooks, add, open, receiver, publish, settled, events } = await startProduct();
  await add("/a");
  await webhooks.close();
  await open({ allowPrivateNetwork: false }).start();
  await publish([1]);
  await settled();
  expect([receiver.requests, events.message_failed]).toMatchObject([
    [],
    [{ error: expect.stringMatching(/not public/) }],
  ]);
});

test.each([
  [{ tenant: "" }, /tenant must be/],
  [{ tenant: "a\0" }, /tenant must be/],
  [{ url: undefined }, /url is required/],
  [{ url: "javascript:alert(1)" }, /url must be/],
  [{ url: `http://localhost/${"a".repeat(3000)}` }, /up to 2048/],
  [{ patterns: [] }, /patterns must be/],
  [{ patterns: "order.*" }, /patterns must be/],
  [{ patterns: ["**", "order*"] }, /a wildcard is a whole segment/],
  [{ headers: { a: "1\r\nb: 2" } }, /no line break/],
  [{ headers: { a: "a".repeat(9000) } }, /8192 characters/],
  [{ headers: { Host: "a" } }, /without "host"/],
  [{ headers: { "webhook-id": "a" } }, /sets itself/],
  [{ description: "a".repeat(1001) }, /up to 1000/],
  [{ secret: "whsec_c2hvcnQ=" }, /secret must be/],
  [{ pattern: "a" }, /did you mean "patterns"/],
])("create refuses %#", async (init, message) => {
  const { add, webhooks } = await startProduct();
  await expect(add("/a", init)).rejects.toThrow(message);
  expect(await webhooks.endpoints.list({ tenant: "acme" })).toEqual([]);
});

test("a store that is not the webhooks' own, or that has no records, is refused", async () => {
  const store = memoryStore();
  await using bus = createBus({ store });
  const options = { bus, store, pattern: "**", encryptionKey: newKey() };
  await using webhooks = createWebhooks(options);
  await expect(webhooks.start()).rejects.toThrow(/store is that of the bus/);
  await bus.subscribe("**", () => {}, { name: "billing" });
  await expect(webhooks.start()).rejects.toThrow(/store has the subscription "billing"/);
  expect((await bus.stats()).subscriptions).toMatchObject([{ name: "billing" }]);
  const foreign = { ...store, name: "own", connect: () => Object.fromEntries(Object.entries(store.connect())) };
  expect(() => createWebhooks({ ...options, store: foreign })).toThrow(/cannot be kept in the own store/);
});

test("closing lets a request finish, refuses calls, and leaves the bus open", async () => {
  const { webhooks, add, open, publish, receiver } = await startProduct();
  const { ref, at } = await add("/a");
  const closed = new Promise((resolve) => {
    receiver.answers["/a"] = (_, response) => {
      resolve(webhooks.close());
      setTimeout(() => response.end(), 20);
    };
  });
  await publish([1]);
  await closed;
  await expect(webhooks.endpoints.get(ref)).rejects.toMatchObject({ code: "closed" });
  await expect(webhooks.start()).rejects.toMatchObject({ code: "closed" });
  expect(await open().attempts.list(at)).toMatchObject([{ ok: true }]);
  await publish([2]);
});
