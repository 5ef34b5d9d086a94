import { runCrashTest, startPostgres } from "../dist/index.js";
import { fileOf } from "./packages.mjs";

// Usage: crash-postgres.mjs [KILLS] [SEED]. The long crash run: for every ten kills of a client the server is killed
// once, and for every fifty it is frozen.

const [kills = 1000, seed = 1] = process.argv.slice(2).map(Number);
const server = await startPostgres();
const report = await runCrashTest({
  storeModule: fileOf("store-postgres", "test/store.mjs"),
  storeArgument: `${server.url}#sig`,
  seed,
  kills,
  servers: {
    nodes: [server],
    kills: Math.ceil(kills / 10),
    freezes: Math.ceil(kills / 50),
    forgets: { subscriptions: ["unordered"], within: 600 },
  },
});
await server.stop();
console.log(report);
process.exitCode = report.violations.length === 0 ? 0 : 1;
