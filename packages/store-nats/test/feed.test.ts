import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { PullLimits } from "../src/server/pull.js";
import { Feed } from "../src/unordered/feed.js";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

// A real server drops a pull only in a race, which a test cannot bring about at will.
function silentFeed() {
  const ends = [];
  let hear = (_) => {};
  const link = {
    maxPayload: 1024,
    pulls: new PullLimits(),
    inbox: () => "inbox",
    send() {},
    subscribe(_, listener) {
      hear = listener;
    },
  };
  const options = { durable: "d", patience: 1000, arrived() {}, ended: (trouble) => ends.push(trouble) };
  const feed = new Feed({ link, name: "s" }, options);
  const pullFor = (time) => {
    feed.pull(10);
    vi.advanceTimersByTime(time);
  };
  return { ends, pullFor, deliver: () => hear({ reply: "$JS.ACK.s.d.1.1.1.0.0" }) };
}

test("a pull that runs out with no status ends at once, and only a second in a row is trouble", () => {
  const { ends, pullFor } = silentFeed();
  pullFor(1050);
  expect(ends).toEqual([false]);
  pullFor(3100);
  expect(ends).toEqual([false, true]);
});

test("a message between two such pulls shows that the server is well", () => {
  const { ends, pullFor, deliver } = silentFeed();
  pullFor(1050);
  pullFor(0);
  deliver();
  vi.advanceTimersByTime(3100);
  expect(ends).toEqual([false, false]);
});
