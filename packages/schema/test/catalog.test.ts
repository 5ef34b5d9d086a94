import { createSignal } from "@sig/core";
import { createCatalog } from "@sig/schema";
import { fields } from "@sig/schema/json-schema";
import { zodSchema } from "@sig/schema/zod";
import * as v from "valibot";
import { describe, expect, it, vi } from "vitest";
import { z } from "zod";
import { compareVersions } from "../src/version.js";
import { define, thrown } from "./outcomes.js";

const version = (number, shape, options) => define(zodSchema(z.object(shape)), { version: number, ...options });
const stored = (dataversion, data, type = "t") =>
  createSignal({ type, source: "/old", data, metadata: { dataversion } });

const V1 = version("1.0.0", { name: z.string() });
const V2 = version(
  "2.0.0",
  { first: z.string(), last: z.string() },
  { upcast: { "1.0.0": ({ name }) => ({ first: name.split(" ")[0], last: name.split(" ")[1] }) } },
);
const V2_1 = version("2.1.0", { first: z.string(), last: z.string(), title: z.string().optional() });
const V10 = version(
  "10.0.0",
  { names: z.array(z.string()) },
  { upcast: { "2.1.0": ({ title, first, last }) => ({ names: [title ?? [], first, last].flat() }) } },
);
const catalog = createCatalog([V10, V1, V2_1, V2]);

describe("versions", () => {
  it("are ordered as semantic versions", () => {
    expect(catalog.definitions).toEqual([V1, V2, V2_1, V10]);
    const ordered = [
      "1.0.0-2",
      "1.0.0-10",
      "1.0.0-alpha",
      "1.0.0-alpha.1",
      "1.0.0-alpha.x",
      "1.0.0-rc.1",
      "1.0.0",
      "1.0.9",
      "1.0.10",
    ];
    expect(ordered.toReversed().sort(compareVersions)).toEqual(ordered);
  });

  it("may be given only once", () => {
    const error = thrown(() => createCatalog([V1, V2, version("1.0.0+again", {})]));
    expect(error).toMatchObject({
      code: "invalid_schema",
      message: expect.stringContaining("t 1.0.0+again is defined twice, at index 0 and 2"),
    });
  });

  it("must be definitions, and options must be known", () => {
    expect(thrown(() => createCatalog([V1.schema])).code).toBe("invalid_options");
    expect(thrown(() => createCatalog([], { unknownTypes: true })).code).toBe("invalid_options");
  });
});

describe("on receipt", () => {
  const lovelace = { names: ["Ada", "Lovelace"] };

  it.each([
    ["upcasts chain", "1.0.0", { name: "Ada Lovelace" }],
    ["an unstamped signal is of the oldest version", undefined, { name: "Ada Lovelace" }],
    ["a version without an upcast passes to the next as it is", "2.0.0", { first: "Ada", last: "Lovelace" }],
    ["an unknown version counts as the nearest below", "1.7.0", { name: "Ada Lovelace" }],
    ["one below all counts as the oldest", "0.1.0", { name: "Ada Lovelace" }],
    ["a short stamp is read as a semantic version", "v2.1", { first: "Ada", last: "Lovelace" }],
    ["a stamp that cannot be ordered is tried as the newest", "2024-06-01", lovelace],
  ])("%s, and the copy is stamped with the newest", (_, stamp, data) => {
    const signal = stored(stamp, data);
    const read = catalog.parse(signal);
    expect(read).toEqual({ ...signal, dataversion: "10.0.0", data: lovelace });
    expect(Object.isFrozen(read)).toBe(true);
  });

  it("does not let an older schema strip what a later one knows", () => {
    const unstamped = stored(undefined, { first: "Ada", last: "King", title: "Lady" });
    expect(
      createCatalog([version("2.0.0", { first: z.string(), last: z.string() }), V2_1]).parse(unstamped).data.title,
    ).toBe("Lady");
  });

  it.each([
    ["strips", (shape) => z.object(shape)],
    ["keeps", (shape) => z.looseObject(shape)],
  ])("reads an upcast's result by its own version, which %s other properties", (_, object) => {
    const upcast = { "1.0.0": (old) => ({ ...old, first: old.name }) };
    const lifted = createCatalog([
      V1,
      define(object({ first: z.string(), n: z.number().default(2) }), { version: "2.0.0", upcast }),
      version("3.0.0", { first: z.string(), n: z.number().default(3), name: z.number().optional() }),
    ]);
    expect(lifted.parse(stored("1.0.0", { name: "Ada" })).data).toEqual({ first: "Ada", n: 2 });
  });

  it("prefers an upcast that goes further, and needs no definition of the version that it reads", () => {
    const direct = version(
      "3.0.0",
      { first: z.string(), last: z.string() },
      { upcast: { "1.0.0": () => ({ first: "direct", last: "" }) } },
    );
    for (const definitions of [[V1, V2, direct], [direct]]) {
      expect(createCatalog(definitions).parse(stored("1.0.0", { name: "A B" })).data.first).toBe("direct");
    }
    expect(direct.parse(stored("1.0.0", {})).data.first).toBe("direct");
  });

  it("lets an upcast change what it is given, without harm to the stored signal", () => {
    const upcast = { "1.0.0": (old) => Object.assign(old, { list: old.list.reverse() }) };
    const lists = createCatalog([define(fields({ list: { type: "array" } }), { version: "2.0.0", upcast })]);
    const signal = stored("1.0.0", { list: [1, 2] });
    expect([lists.parse(signal).data, lists.parse(signal).data, signal.data]).toEqual([
      { list: [2, 1] },
      { list: [2, 1] },
      { list: [1, 2] },
    ]);
  });

  it("delivers a newer version that validates, under its own stamp", () => {
    expect(catalog.parse(stored("11.0.0", { ...lovelace, more: 1 }))).toMatchObject({
      dataversion: "11.0.0",
      data: lovelace,
    });
  });

  it.each([
    ["a newer version", "11.0.0", {}, true, "newer than this process knows"],
    ["the current version", "10.0.0", {}, false, "t 10.0.0: #/names"],
    ["an old version", "1.0.0", { name: 1 }, false, "t 1.0.0: #/name"],
    ["what an upcast made", "1.0.0", { name: "Ada" }, false, "and then upcast"],
    ["no version", undefined, {}, false, "counts as 1.0.0"],
    ["a stamp that cannot be ordered", "latest", { name: "A B" }, false, "not a semantic version"],
  ])("refuses invalid data of %s, and says whether to retry", (_, stamp, data, retryable, text) => {
    const error = thrown(() => catalog.parse(stored(stamp, data)));
    expect(error).toMatchObject({ code: "invalid_data", retryable, message: expect.stringContaining(text) });
  });

  it("refuses for good old data that no upcast lifts, though it may still be published", () => {
    const broken = createCatalog([V1, version("2.0.0", { id: z.number() }, { compatibility: "none" })]);
    const signal = V1.create({ data: { name: "Ada" } });
    broken.validate(signal);
    expect(thrown(() => broken.parse(signal))).toMatchObject({
      retryable: false,
      message: expect.stringContaining("no upcast lifts it"),
    });
  });

  it("reports an upcast that throws, or that is asynchronous", () => {
    const lifted = (upcast) =>
      thrown(() => version("2.0.0", {}, { upcast: { "1.0.0": upcast } }).parse(stored("1.0.0", {})));
    expect(lifted((old) => old.a.b)).toMatchObject({
      code: "invalid_data",
      cause: expect.any(TypeError),
      message: expect.stringContaining("from 1.0.0 to 2.0.0 threw"),
    });
    expect(lifted(async (old) => old).message).toContain("is asynchronous");
  });
});

describe("on publish", () => {
  it("checks a signal by its own version, and nothing is to be retried", () => {
    catalog.validate(stored("1.0.0", { name: "Ada" }));
    for (const stamp of ["1.0.0", "1.5.0", "11.0.0", undefined]) {
      expect(thrown(() => catalog.validate(stored(stamp, {})))).toMatchObject({
        code: "invalid_data",
        retryable: false,
      });
    }
  });
});

describe("a type that is not known", () => {
  const stranger = stored(undefined, 1, "constructor");

  it("is refused on publish, and retried on receipt, since newer code may know it", () => {
    expect(thrown(() => catalog.validate(stranger))).toMatchObject({ code: "unknown_type", retryable: false });
    expect(thrown(() => catalog.parse(stranger))).toMatchObject({
      code: "unknown_type",
      retryable: true,
      details: { type: "constructor" },
    });
  });

  it("passes as it is when allowed, while known types are still checked", () => {
    const open = createCatalog([V1], { unknownTypes: "allow" });
    open.validate(stranger);
    expect(open.parse(stranger)).toBe(stranger);
    expect(() => open.validate(stored("1.0.0", {}))).toThrow("#/name");
  });
});

describe("declared compatibility", () => {
  const withAge = (options) => version("2.0.0", { name: z.string(), age: z.number() }, options);
  const upcast = { "1.0.0": (old) => ({ ...old, age: 0 }) };

  it("refuses a new required property, with an old value that lacks it, until there is an upcast", () => {
    const error = thrown(() => createCatalog([V1, withAge()]));
    expect(error).toMatchObject({
      code: "incompatible_schema",
      details: { from: "1.0.0", to: "2.0.0", problems: [{ path: "#/age", example: { name: "a" } }] },
    });
    expect(error.message).toMatch(/t 2.0.0 is not backward compatible with 1.0.0: #\/age.*\{"name":"a"\}.*add upcast/);
    expect(createCatalog([V1, withAge({ upcast })]).parse(V1.create({ data: { name: "Ada" } })).data).toEqual({
      name: "Ada",
      age: 0,
    });
  });

  it("holds each level to its own direction, and an upcast serves only the backward one", () => {
    createCatalog([V1, withAge({ compatibility: "forward" })]);
    createCatalog([V1, withAge({ compatibility: "full", upcast })]);
    expect(() => createCatalog([V1, withAge({ compatibility: "full" })])).toThrow("not backward compatible");
    expect(() => createCatalog([V1, version("2.0.0", {}, { compatibility: "full", upcast })])).toThrow(
      "not forward compatible",
    );
  });

  it("reaches past the neighbour, as far as the last break that was declared", () => {
    const returned = version("3.0.0", { name: z.number().optional() });
    expect(() => createCatalog([V1, version("2.0.0", {}), returned])).toThrow(
      "t 3.0.0 is not backward compatible with 1.0.0",
    );
    createCatalog([V1, version("2.0.0", {}, { compatibility: "none" }), returned]);
  });

  it("warns of what it cannot decide", () => {
    const definitions = ["1.0.0", "2.0.0"].map((number) =>
      define(
        v.pipe(
          v.string(),
          v.check(() => true),
        ),
        { version: number },
      ),
    );
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    const own = [];
    createCatalog(definitions);
    createCatalog(definitions, { onWarning: (message) => own.push([message]) });
    expect(warn.mock.calls).toEqual(own);
    expect(own).toEqual([
      [expect.stringMatching(/t 2.0.0 could not be proved backward compatible with 1.0.0.*a refinement/)],
    ]);
    warn.mockRestore();
  });
});
