const [prefix, file] = process.argv.slice(2);
const { createBus } = await import(`${prefix}/bus`);
const { sqliteStore } = await import(`${prefix}/store-sqlite`);

const bus = createBus({ store: sqliteStore(file) });
console.log((await bus.stats()).head);
await bus.close();
