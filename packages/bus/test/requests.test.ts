import { memoryStore } from "@sig/bus";
import { expect, test } from "vitest";
import { altered, never, numbered, openBus, range, signal, turns } from "./fixtures.js";

const answer = (bus) =>
  bus.subscribe("asked", ({ data }, { publish }) => publish(signal("given", data)), { name: "s" });

test("the reply is the first stored signal that matches and that the request caused", async () => {
  const { bus } = openBus();
  bus.on("asked", (asked, { publish }) => {
    void bus.publish(signal("given", "uncaused"));
    void bus.publish(signal("given", "another's", { cause: signal("asked") }));
    for (const type of ["noted", "refused", "given"]) void publish(signal(type, asked.data));
  });
  expect(await bus.request(signal("asked", 7), { reply: ["given", "refused"] })).toMatchObject({
    type: "refused",
    data: 7,
  });
});

test("a reply that is stored before the publish has resolved is not missed", async () => {
  const store = memoryStore();
  const responder = openBus({ store }).bus;
  await answer(responder);
  const slow = altered(store, (connection) => ({
    async append(signals) {
      const results = connection.append(signals);
      await responder.idle();
      return results;
    },
  }));
  expect(await openBus({ store: slow }).bus.request(signal("asked", 1), { reply: "given" })).toMatchObject({ data: 1 });
});

test("asking again finds the stored reply, or waits for one, however long the log has grown", async () => {
  const { bus } = openBus();
  const [answered, open] = [signal("asked", 1), signal("other", 2)];
  await answer(bus);
  const first = await bus.request(answered, { reply: "given" });
  await bus.publish([open, ...range(1200).map(() => signal("given"))]);
  expect(await bus.request(answered, { reply: "given" })).toBe(first);

  const waiting = [1, 2].map(() => bus.request(open, { reply: "given" }));
  await turns();
  await bus.publish(signal("given", 2, { cause: open }));
  expect(await Promise.all(waiting)).toMatchObject([{ data: 2 }, { data: 2 }]);
});

test("waiting requests share one reader, and outlast a failure of it", async () => {
  const counts = { reads: 0, watches: 0 };
  const store = altered(memoryStore(), (connection) => ({
    read: (query) => (++counts.reads === 1 ? Promise.reject(new Error("down")) : connection.read(query)),
    watch: (wake) => ++counts.watches && connection.watch(wake),
  }));
  const { bus, errors } = openBus({ store });
  await answer(bus);
  const replies = await Promise.all(range(200).map((n) => bus.request(signal("asked", n), { reply: "given" })));
  expect(replies.map(({ data }) => data)).toEqual(range(200));
  expect([counts.watches, counts.reads < 20, errors.length]).toEqual([1, true, 1]);
});

test("the time-out covers a store that does not answer, and says which wait ran out", async () => {
  const down = openBus({
    store: altered(memoryStore(), () => ({ append: () => new Promise((_, no) => setTimeout(no, 300)) })),
  }).bus;
  await expect(down.request(signal("asked"), { reply: "given", timeout: 10 })).rejects.toMatchObject({
    code: "timeout",
    message: 'the request "asked" was not known to be stored within 10 ms',
  });
  await expect(openBus().bus.request(signal("asked"), { reply: "given", timeout: 10 })).rejects.toThrow(
    'had no reply of "given" within 10 ms',
  );
});

test("an abort and a time-out at once reject it once, and an earlier abort publishes nothing", async () => {
  const { bus } = openBus();
  const abortSignal = AbortSignal.timeout(10);
  const error = await bus
    .request(signal("asked"), { reply: "given", timeout: 10, abortSignal })
    .catch((thrown) => thrown);
  expect(["timeout", "aborted"]).toContain(error.code);
  await expect(
    bus.request(signal("asked"), { reply: "given", abortSignal: AbortSignal.abort("gone") }),
  ).rejects.toMatchObject({
    code: "aborted",
    cause: "gone",
  });
  expect((await bus.stats()).head).toBe(1);
});

test("close ends the wait", async () => {
  const { bus } = openBus();
  await bus.subscribe("job", never, { name: "s" });
  await bus.publish(numbered(1));
  const waiting = expect(bus.request(signal("asked"), { reply: "given" })).rejects.toMatchObject({ code: "closed" });
  await turns();
  void bus.close();
  await waiting;
});

test("a reply that its definition refuses is an error with its position", async () => {
  const parse = (one) => {
    if (one.type === "given") throw new Error("no price");
    return one;
  };
  const { bus } = openBus({ catalog: { validate() {}, parse } });
  await answer(bus);
  await expect(bus.request(signal("asked"), { reply: "given" })).rejects.toMatchObject({ details: { position: 2 } });
});

test.each([
  [undefined, "reply is required"],
  [{ reply: [] }, "pattern"],
  [{ reply: "given", timeout: 0 }, "timeout must be"],
])("%j is refused, and nothing is published", async (options, message) => {
  const { bus } = openBus();
  await expect(bus.request(signal("asked"), options)).rejects.toThrow(message);
  expect((await bus.stats()).head).toBe(0);
});
