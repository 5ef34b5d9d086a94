import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { measure } from "./harness/measure.js";
import { HEADER, rowsOf } from "./harness/report.js";
import { workloads } from "./workloads.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: "string", default: "5" }, minutes: { type: "string", default: "20" } },
});

/** Short keys that pick a workload too. */
const KEYS: Readonly<Record<string, string>> = {
  m1: "create",
  m2: "json",
  m3: "rich-json",
  m4: "match",
  m5: "new-types",
  m6: "listeners",
  d1: "throughput",
  d2: "latency",
  d3: "fan-out",
  d4: "backlog",
  h1: "http",
};

/** `throughput` picks `throughput-sqlite` and `throughput-nats`, and `sqlite` picks every workload on SQLite. */
function picks(word: string, name: string): boolean {
  return `-${name}-`.includes(`-${word.toLowerCase().replace(/^[mdh]\d\b/, (key) => KEYS[key] ?? key)}-`);
}

function refuse(message: string): never {
  console.error(`${message}\nThe workloads: ${workloads.map(({ name }) => name).join(" ")}, and soak on its own.`);
  process.exit(2);
}

const [rounds, minutes] = [Number(values.rounds), Number(values.minutes)];
if (![rounds, minutes].every((value) => Number.isInteger(value) && value > 0)) {
  refuse("--rounds and --minutes take a whole number above 0.");
}

if (positionals.join() === "soak") {
  await (await import("./durable/soak.js")).soak(minutes);
} else {
  const unknown = positionals.find((word) => !workloads.some(({ name }) => picks(word, name)));
  if (unknown !== undefined) refuse(`There is no workload ${JSON.stringify(unknown)}.`);
  console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model}, median of ${rounds} rounds\n`);
  console.log(HEADER);
  for (const workload of workloads) {
    if (positionals.length > 0 && !positionals.some((word) => picks(word, workload.name))) continue;
    try {
      console.log(rowsOf(workload, await measure(workload, rounds)).join("\n"));
    } catch (error) {
      console.error(`${workload.name} failed: ${error instanceof Error ? error.message : error}`);
      process.exitCode = 1;
    }
  }
}
