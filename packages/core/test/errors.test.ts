import { SigError, safeCreateSignal, ValidationError } from "@sig/core";
import { messageOf, show } from "@sig/core/internal";
import { describe, expect, it } from "vitest";

describe("SigError", () => {
  it("carries what it is given", () => {
    const options = { cause: new Error("below"), details: { a: 1 }, retryable: false, retryAfter: 5 };
    const error = new SigError("card_declined", "declined", options);
    expect(error).toBeInstanceOf(Error);
    expect(error).toMatchObject({ name: "SigError", code: "card_declined", message: "declined", ...options });
  });

  it("has no cause and no wait unless it is given them", () => {
    const error = new SigError("timeout", "late");
    expect(["cause" in error, "retryAfter" in error, error.details]).toEqual([false, false, {}]);
  });

  it("is retryable unless its code blames the input", () => {
    const retryable = (code) => new SigError(code, "").retryable;
    expect(["timeout", "store_failed", "my_own"].map(retryable)).toEqual([true, true, true]);
    expect(["invalid_data", "decode_failed", "closed"].map(retryable)).toEqual([false, false, false]);
  });
});

describe("ValidationError", () => {
  it("holds every issue, and lists the first ten", () => {
    const issues = Array.from({ length: 12 }, (_, index) => ({ path: `#/${index}`, message: "is wrong" }));
    const error = new ValidationError("invalid_data", "bad", issues);
    expect(error).toBeInstanceOf(SigError);
    expect(error.issues).toEqual(issues);
    expect(error.message).toMatch(/^bad: #\/0: is wrong; .*#\/9: is wrong; and 2 more$/);
  });

  it("keeps its message short when a name is vast", () => {
    const { error } = safeCreateSignal({ type: "t", source: "/s", metadata: { ["-".repeat(100_000)]: 1 } });
    expect(error.message.length).toBeLessThan(500);
  });

  it("keeps terminal escapes in a name out of its message", () => {
    const { error } = safeCreateSignal({ type: "t", source: "/s", metadata: { "\x1b[2J": 1 } });
    expect(error.message).toContain("#/\\u001b[2J");
    expect(error.message).not.toContain("\x1b");
  });
});

it("lets a fault of the program through a safe function", () => {
  const init = Object.defineProperty({ source: "/s" }, "type", { get: () => null.type });
  expect(() => safeCreateSignal(init)).toThrow(TypeError);
});

it("shows any value on one short line", () => {
  expect([1n, () => {}, [], new Date(0), "a\u202e"].map(show)).toEqual([
    "1n",
    "a function",
    "an array",
    "a Date",
    '"a\\u202e"',
  ]);
  expect(show("x".repeat(1000))).toHaveLength(83);
});

it("finds a message in whatever is thrown", () => {
  const cycle = {};
  Object.assign(cycle, { cycle });
  const thrown = ["text", new RangeError(), new AggregateError([new Error("a"), "b"]), { status: 5 }, cycle];
  expect(thrown.map(messageOf)).toEqual([
    "text",
    "RangeError",
    "a; b",
    '{"status":5}',
    "an object that cannot be shown",
  ]);
});

describe("with a second copy of the package", async () => {
  const other = await import("../src/errors.js");

  it("each knows the other's errors, by their class", () => {
    expect(other.SigError).not.toBe(SigError);
    const [plain, invalid] = [new other.SigError("timeout", ""), new other.ValidationError("invalid_data", "", [])];
    expect([plain instanceof SigError, plain instanceof ValidationError]).toEqual([true, false]);
    expect([invalid instanceof SigError, invalid instanceof ValidationError]).toEqual([true, true]);
  });

  it("a subclass has only its own instances", () => {
    class Declined extends SigError {}
    const declined = new Declined("declined", "");
    expect([declined instanceof Declined, declined instanceof other.SigError]).toEqual([true, true]);
    expect(new SigError("declined", "") instanceof Declined).toBe(false);
  });

  it("nothing else is taken for one", () => {
    const lookalike = Object.assign(new Error(), { ...new SigError("timeout", "") });
    expect([lookalike, null, undefined, "SigError", 1].filter((value) => value instanceof SigError)).toEqual([]);
  });
});
