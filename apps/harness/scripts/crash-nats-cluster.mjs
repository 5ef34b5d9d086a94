// The long run of the crash test, on three replicas of the last server that SIG_NATS_SERVERS names, or the installed one.
// Usage: crash-nats-cluster.mjs [--kills N] [--server-kills N] [--freezes N] [--seed N] [--lease MILLISECONDS]
import { parseArgs } from "node:util";
import { natsVersions, runCrashTest, startNatsCluster } from "@sig/harness";
import { fileOf } from "./packages.mjs";

const DEFAULTS = { kills: 1000, "server-kills": 100, freezes: 10, seed: 1, lease: 2000 };
const options = Object.fromEntries(Object.keys(DEFAULTS).map((name) => [name, { type: "string" }]));
const given = Object.entries(parseArgs({ options }).values).map(([name, text]) => [name, Number(text)]);
const numbers = { ...DEFAULTS, ...Object.fromEntries(given) };
if (!Object.values(numbers).every(Number.isInteger)) throw new Error("every option takes a whole number");

const { version, binary } = natsVersions().at(-1);
const cluster = await startNatsCluster({ binary });
const { kills, freezes, seed, lease } = numbers;
const { violations, ...counts } = await runCrashTest({
  storeModule: fileOf("store-nats", "test/store.mjs"),
  storeArgument: JSON.stringify([cluster.url, { replicas: 3 }]),
  kills,
  seed,
  lease,
  servers: {
    nodes: [...cluster.nodes.values()],
    kills: numbers["server-kills"],
    freezes,
    forgets: { subscriptions: ["unordered"], within: 500 },
  },
}).finally(cluster.stop);
for (const violation of violations.slice(0, 50)) console.error(violation);
console.log(JSON.stringify({ version, ...numbers, ...counts, violations: violations.length }, undefined, 2));
process.exitCode = violations.length === 0 ? 0 : 1;
