import { SigError } from "@sig/core";
import { expect, test } from "vitest";
import { errorData } from "../dist/subscription/error-data.js";
import { afterFailure } from "../dist/subscription/retry.js";

const policy = { maxAttempts: 5, retryInterval: 100, backoff: 2, maxRetryInterval: 500 };
const error = new Error("no");

test("waits grow by the backoff up to the cap, and the last attempt is a dead letter", () => {
  expect([1, 2, 3, 4].map((attempt) => afterFailure(error, attempt, policy, 0).delay)).toEqual([100, 200, 400, 500]);
  expect(afterFailure(error, 5, policy, 0)).toEqual({ kind: "dead", attempts: 5 });
});

test("jitter only lengthens a wait, by a fifth at most", () => {
  expect([0, 0.5, 1].map((random) => afterFailure(error, 2, { ...policy, backoff: 1 }, random).delay)).toEqual([
    100, 111, 120,
  ]);
});

test("the cap never shortens the first interval, and huge counts stay finite", () => {
  expect(afterFailure(error, 1, { ...policy, retryInterval: 900 }, 0).delay).toBe(900);
  expect(afterFailure(error, 5000, { ...policy, maxAttempts: 9999 }, 0).delay).toBe(500);
  expect(afterFailure(error, 5000, { ...policy, maxAttempts: 9999, retryInterval: 0 }, 0).delay).toBe(0);
});

test.each([
  [{ retryable: false }, 1, { kind: "dead", attempts: 1 }],
  [{ retryAfter: 2000 }, 1, { kind: "retry", attempts: 1, delay: 2000 }],
  [{ retryAfter: Number.NaN }, 1, { kind: "retry", attempts: 1, delay: 100 }],
  [{ retryAfter: Number.POSITIVE_INFINITY }, 1, { kind: "retry", attempts: 1, delay: 2 ** 31 - 1 }],
  [{ code: "circuit_open", retryAfter: 7 }, 5, { kind: "retry", attempts: 4, delay: 7 }],
  [new SigError("closed", "the dispatcher is closed"), 1, { kind: "retry", attempts: 1, delay: 100 }],
  [undefined, 1, { kind: "retry", attempts: 1, delay: 100 }],
])("%o on attempt %i gives %o", (thrown, attempt, verdict) => {
  expect(afterFailure(thrown, attempt, policy, 0)).toEqual(verdict);
});

test("an error becomes bounded JSON, with its causes", () => {
  const details = { when: new Date(0), big: 1n, long: "x".repeat(1e6) };
  details.self = details;
  const root = new RangeError("root");
  root.cause = root;
  const data = errorData(new SigError("mine", "top", { details, cause: root }));
  expect(data).toMatchObject({
    name: "SigError",
    code: "mine",
    details: { when: "1970-01-01T00:00:00.000Z", big: "1" },
  });
  expect(data.cause).toMatchObject({ name: "RangeError", message: "root" });
  expect(JSON.parse(JSON.stringify(data))).toEqual(data);
  expect(JSON.stringify(data).length).toBeLessThan(50_000);
});

test("a receiver's Retry-After, and any retryAfter under a schedule, can only lengthen a wait", () => {
  const status = (retryAfter) => ({ retryAfter, details: { reason: "http_status" } });
  const scheduled = { ...policy, retrySchedule: [300, 700] };
  expect([0, 2000].map((wait) => afterFailure(status(wait), 1, policy, 0).delay)).toEqual([100, 2000]);
  expect([0, 2000].map((retryAfter) => afterFailure({ retryAfter }, 2, scheduled, 0).delay)).toEqual([700, 2000]);
  expect(afterFailure({ retryAfter: 0 }, 1, policy, 0).delay).toBe(0);
});

test("giveUpAfter never makes a first failure final, and bounds how long a refused signal is set aside", () => {
  const limited = { ...policy, giveUpAfter: 1000 };
  const refusal = { code: "circuit_open", details: { circuit: "a" } };
  expect([undefined, 999, 1000].map((time) => afterFailure(error, 2, limited, 0, { failingFor: time }).kind)).toEqual([
    "retry",
    "retry",
    "dead",
  ]);
  expect(afterFailure(error, 1, { ...policy, giveUpAfter: 0 }, 0).kind).toBe("retry");
  expect(afterFailure(refusal, 1, limited, 0, { failingFor: 400 }).refusal).toEqual({
    circuit: "a",
    tried: false,
    atMost: 600,
  });
});
