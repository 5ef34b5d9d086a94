// Usage: measure-sharing.mjs postgres|nats
import { measureSharing, startNats, startPostgres } from "@sig/harness";
import { fileOf } from "./packages.mjs";

const ENGINES = {
  postgres: { start: startPostgres, argument: (url, name) => `${url}#${name}` },
  nats: { start: startNats, argument: (url, stream) => JSON.stringify([url, { stream }]) },
};

const engine = process.argv[2];
if (!Object.hasOwn(ENGINES, engine)) throw new Error(`name the engine: ${Object.keys(ENGINES).join(" or ")}`);
const { start, argument } = ENGINES[engine];
const storeModule = fileOf(`store-${engine}`, "test/store.mjs");
const server = await start();
let stores = 0;
await measureSharing(() => ({ storeModule, storeArgument: argument(server.url, `sharing_${stores++}`) }));
await server.stop();
