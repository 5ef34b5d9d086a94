import { expect, onTestFinished, test } from "vitest";
import { toSettings } from "../src/options.js";
import { StoreFile } from "../src/worker/file.js";
import { prepareAll } from "../src/worker/statements.js";
import { scratchFile } from "./scratch.js";

/** The steps of each statement's plan, by its name. */
function plans() {
  const { database } = new StoreFile(toSettings(scratchFile(), {}));
  onTestFinished(() => database.close());
  const explain = (sql: string) => {
    const blanks = (sql.match(/\?/g) ?? []).map(() => null);
    const steps = database.prepare<{ detail: string }>(`EXPLAIN QUERY PLAN ${sql}`).all(...blanks);
    return steps.map(({ detail }) => detail);
  };
  return Object.entries(prepareAll({ prepare: explain } as never) as unknown as Record<string, string[]>);
}

const having = (step: RegExp) =>
  plans().flatMap(([name, steps]) => (steps.some((one) => step.test(one)) ? [name] : []));

test("no statement walks a table that grows with the backlog", () => {
  // That one reads the last row, and stops.
  expect(having(/^SCAN (sig_signals|sig_waiting|sig_dead_letters|sig_records|d|w)\b/)).toEqual(["lastStoredAt"]);
});

test("only the searches for one id sort their rows", () => {
  expect(having(/TEMP B-TREE FOR .*ORDER BY/)).toEqual(["scanId", "scanChain"]);
});
