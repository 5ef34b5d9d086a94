import { deepStrictEqual, notStrictEqual, ok, strictEqual } from "node:assert/strict";
import { type Change, type Records, recordsOf } from "../../records/records.js";
import { range } from "../steps.js";
import type { Cases, Trial } from "../trial.js";

const HOUR = 3_600_000;

/** Only Sig's own stores have records. Any other passes. */
function withRecords(body: (records: Records, other: Records) => Promise<void>): (trial: Trial) => Promise<void> {
  return async (trial) => {
    const [records, other] = [recordsOf(await trial.connection()), recordsOf(await trial.connection())];
    if (records && other) await body(records, other);
  };
}

async function applied(records: Records, ...changes: Change[]): Promise<boolean[]> {
  return (await records.write("a", changes)).map((written) => written.applied);
}

const versionOf = async (records: Records, name: string): Promise<number | undefined> =>
  (await records.get("a", [name]))[0]?.version;

export const recordCases: Cases = {
  "are kept by space and name, and their text stays text": withRecords(async (records, other) => {
    const name = `'"\\{,}%_ é🙂`;
    const value = JSON.stringify({ name, long: "x".repeat(20_000) });
    await records.write("a", [{ name, value, due: 5 }]);
    await records.write("b", [{ name, value: "" }]);
    const [missing, found] = await other.get("a", ["none", name]);
    deepStrictEqual([missing, found?.name, found?.value, found?.due], [undefined, name, value, 5]);
    const [inB] = await other.get("b", [name]);
    deepStrictEqual([inB?.value, inB?.due], ["", null]);
    deepStrictEqual([await records.get("a", []), await records.write("a", [])], [[], []]);
  }),

  "change in order, each on its own condition": withRecords(async (records) => {
    const absent = { name: "n", value: "first", ifVersion: 0 };
    const removal = { name: "n", remove: true } as const;
    deepStrictEqual(await applied(records, removal, absent, { ...absent, value: "second" }), [false, true, false]);
    const ifVersion = await versionOf(records, "n");
    deepStrictEqual(await applied(records, { ...removal, ifVersion: 0 }, removal, absent), [false, true, true]);
    notStrictEqual(await versionOf(records, "n"), ifVersion);
    deepStrictEqual(await applied(records, { ...removal, ifVersion }, { ...absent, ifVersion }), [false, false]);
    deepStrictEqual(await applied(records, { ...removal, ifVersion: await versionOf(records, "n") }), [true]);
    deepStrictEqual(await applied(records, { ...absent, ifVersion }), [false]);
  }),

  "lose no update when connections race": withRecords(async (records, other) => {
    const increment = async (own: Records): Promise<void> => {
      const [{ version = 0, value = "0" } = {}] = await own.get("a", ["count"]);
      const [won] = await applied(own, { name: "count", value: String(Number(value) + 1), ifVersion: version });
      if (!won) await increment(own);
    };
    await Promise.all(range(20).map((index) => increment(index % 2 === 0 ? records : other)));
    strictEqual((await records.get("a", ["count"]))[0]?.value, "20");
  }),

  "are listed by prefix, in pages": withRecords(async (records) => {
    const names = ["p/", ...range(1200).map((index) => `p/${index}`), "p/Z", "p/a", "p/é"].sort();
    await applied(records, ...["p", "p.", "p0", ...names.toReversed()].map((name) => ({ name, value: name })));
    const listed: string[] = [];
    for (let full = true; full; ) {
      const page = await records.list("a", { prefix: "p/", after: listed.at(-1), limit: 500 });
      listed.push(...page.map(({ value }) => value));
      full = page.length === 500;
    }
    deepStrictEqual(listed, names);
    strictEqual((await records.list("a", { prefix: "", limit: 1 }))[0]?.name, "p");
  }),

  "expire soonest first, once they are due": withRecords(async (records) => {
    await applied(records, ...[3, 1, 2].map((due) => ({ name: `n${due}`, value: "", due })), {
      name: "kept",
      value: "",
    });
    await records.write("b", [{ name: "other", value: "", due: 0 }]);
    const [later] = await records.write("a", [{ name: "later", value: "", delay: HOUR }]);
    ok(Math.abs(Number(later?.due) - Date.now() - HOUR) < HOUR / 2);
    const left = async (): Promise<string[]> =>
      (await records.list("a", { prefix: "", limit: 10 })).map(({ name }) => name);
    deepStrictEqual([await records.expire("a", 2), await left()], [2, ["kept", "later", "n3"]]);
    deepStrictEqual([await records.expire("a", 2), await left()], [1, ["kept", "later"]]);
  }),
};
