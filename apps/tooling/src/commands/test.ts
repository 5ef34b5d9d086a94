// Usage: npm test -- [PATH…] [--also-on NODE] [--long] [--installs].
// Set-up has type-checked the source by building it.
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { lint, vitest } from "../suite/steps.js";
import { formatTotals, type Totals } from "../suite/totals.js";

const { values, positionals: paths } = parseArgs({
  allowPositionals: true,
  options: {
    "also-on": { type: "string", multiple: true, default: [] },
    long: { type: "boolean" },
    installs: { type: "boolean" },
  },
});

const picked = values.long ? paths : ["--tags-filter=!slow", ...paths];
const env = values.long ? {} : { SIG_TESTS: "quick" };
const steps = new Map<string, () => Totals>([
  ["Linter", lint],
  [`Tests and type tests on Node ${process.versions.node}`, () => vitest(["--typecheck", ...picked], { env })],
]);
for (const node of values["also-on"]) steps.set(`Tests on ${node}`, () => vitest(picked, { env, node: resolve(node) }));
if (values.long) steps.set("Long tests", () => vitest(["--passWithNoTests", ...paths], { env: { SIG_TESTS: "long" } }));
if (values.installs) steps.set("Installs", () => vitest(["--config", "apps/tooling/vitest.installs.config.ts"]));

const results = [...steps].map(([title, run]) => {
  console.log(`\n== ${title}`);
  return { title, ...run() };
});
const failures = results.flatMap(({ title, failures }) => failures.map((failure) => `${title}: ${failure}`));

console.log();
for (const failure of failures) console.log(`Failed: ${failure}`);
console.log(formatTotals(results));
process.exitCode = failures.length > 0 ? 1 : 0;
