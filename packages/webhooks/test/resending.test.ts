import { expect, onTestFinished, test, vi } from "vitest";
import { HOUR, onEveryStore, range, startProduct } from "./product.js";

onEveryStore((newStore) => {
  test("a message that is resent twice makes two more requests, with the same id", async () => {
    const { receiver, add, publish, settled, webhooks } = await startProduct(newStore());
    const { at } = await add("/a");
    const stranger = await add("/b", { tenant: "other" });
    await publish([1]);
    await settled();
    const [{ id: messageId, body }] = receiver.requests;
    await Promise.all([1, 2].map(() => webhooks.resend({ ...at, messageId })));
    await settled();
    expect(receiver.requests).toMatchObject(Array(3).fill({ path: "/a", id: messageId, body }));
    for (const wrong of [
      { ...stranger.at, messageId },
      { ...at, tenant: "other", messageId },
      { ...at, messageId: "\0" },
    ]) {
      await expect(webhooks.resend(wrong)).rejects.toMatchObject({ code: "not_found" });
    }
  });

  test("recover sends what failed and what came while it was disabled, once, and after a restart too", {
    tags: ["slow"],
  }, async () => {
    const { receiver, add, publish, settled, webhooks, open } = await startProduct(newStore(), { retrySchedule: [] });
    const { ref, at } = await add("/a");
    receiver.answers["/a"] = ({ data }) => (data === "fine" ? 204 : 500);
    await publish(["too old"]);
    await settled();
    const since = new Date();
    await publish(["fine", "failed", "resent"]);
    await settled();
    receiver.answers["/a"] = 204;
    await webhooks.resend({ ...at, messageId: receiver.requests.find(({ data }) => data === "resent").id });
    await settled();
    await webhooks.endpoints.disable(ref);
    await publish(range(450));
    await settled();
    await expect(webhooks.recover({ ...at, since })).rejects.toMatchObject({ code: "endpoint_disabled" });
    expect(receiver.requests.splice(0)).toHaveLength(5);

    await webhooks.close();
    const next = open();
    await next.endpoints.enable(ref);
    await next.recover({ ...at, since });
    await next.close();
    const last = open();
    await last.start();
    await settled();
    await last.recover({ ...at, since });
    await settled();
    expect(receiver.dataAt("/a")).toEqual(["failed", ...range(450)].sort());
  });

  test("attempts are listed newest first, in pages, by message and by outcome", async () => {
    const { receiver, add, publish, settled, webhooks } = await startProduct(newStore());
    const { at } = await add("/a");
    receiver.answers["/a"] = ({ data }) => (data === "bad" ? 500 : 200);
    for (const data of ["good", "bad", "good"]) await publish([data]).then(() => settled());
    const list = (query = {}) => webhooks.attempts.list({ ...at, ...query });
    const all = await list();
    expect(all.map(({ messageId }) => messageId)).toEqual(receiver.requests.map(({ id }) => id).reverse());
    expect(await list({ after: all[0].id, limit: 2 })).toEqual(all.slice(1, 3));
    expect(await list({ failed: true })).toEqual(all.slice(1, 4));
    expect(await list({ failed: false, limit: 2 })).toEqual([all[0], all[4]]);
    expect(await list({ messageId: all[1].messageId, after: all[1].id })).toEqual(all.slice(2, 4));
    expect(await list({ messageId: all[0].messageId, failed: true })).toEqual([]);
  });
});

test.each(["recover", "resend"])("%s does not wait for a retry, and takes its place", async (how) => {
  const { receiver, add, publish, settled, webhooks } = await startProduct(undefined, { retrySchedule: [HOUR] });
  const { at } = await add("/a");
  receiver.answers["/a"] = 500;
  await publish([1]);
  await settled(1);
  receiver.answers["/a"] = 204;
  await webhooks[how](
    how === "recover" ? { ...at, since: new Date(0) } : { ...at, messageId: receiver.requests[0].id },
  );
  await expect.poll(() => webhooks.attempts.list(at)).toMatchObject([{ ok: true }, { ok: false }]);
  // The memory store goes by this clock, so the retry is now due. The next signal wakes the subscription.
  vi.useFakeTimers({ toFake: ["Date", "performance"], shouldAdvanceTime: true });
  onTestFinished(() => void vi.useRealTimers());
  vi.advanceTimersByTime(2 * HOUR);
  await publish([2]);
  await settled();
  expect(receiver.dataAt("/a")).toEqual([1, 1, 2]);
});
