import { recordsOf } from "@sig/bus/internal";
import { expect, onTestFinished, test } from "vitest";
import { onEveryStore, range, startProduct } from "./product.js";

onEveryStore((newStore) => {
  test("after keepFor, nothing is left but the endpoints, of delivered, failed and held messages alike", async () => {
    const store = newStore();
    const { add, receiver, publish, settled, webhooks, onlooker } = await startProduct(store, {
      keepFor: 300,
      retrySchedule: [],
    });
    const [good, , off] = [await add("/good"), await add("/bad"), await add("/off")];
    receiver.answers["/bad"] = 500;
    await webhooks.endpoints.disable(off.ref);
    const connection = store.connect();
    onTestFinished(() => connection.close());
    const names = async () =>
      (await recordsOf(connection).list("webhooks", { prefix: "", limit: 1000 })).map(({ name }) => name);
    const before = await names();
    await publish(range(10));
    await settled();
    expect(receiver.requests).toHaveLength(20);

    await expect.poll(names).toEqual(before);
    await expect(webhooks.resend({ ...good.at, messageId: receiver.requests[0].id })).rejects.toMatchObject({
      code: "not_found",
    });
    // The memory store's log is bounded by its count.
    if (store.name !== "memory")
      await expect.poll(() => onlooker.replay("**")[Symbol.asyncIterator]().next()).toMatchObject({ done: true });
  });
});
