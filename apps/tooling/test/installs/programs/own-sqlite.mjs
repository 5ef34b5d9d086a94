// An application that has a connection of its own to the store's file.
// Usage: own-sqlite.mjs PREFIX LIBRARY first|later [DRIVER]. It prints what it saw, and then kills itself.
import { execFileSync } from "node:child_process";
import { writeSync } from "node:fs";

const [prefix, library, loads, driver] = process.argv.slice(2);
const { createBus } = await import(`${prefix}/bus`);
const { createSignal } = await import(`${prefix}/core`);
const { sqliteStore } = await import(`${prefix}/store-sqlite`);

const warnings = [];
process.on("warning", ({ name, code }) => name === "SigWarning" && warnings.push(code));

const file = `${process.pid}.db`;
const open = () => createBus({ store: sqliteStore(file, { driver, lockTimeout: 200 }) });
const bus = open();
const publish = () => bus.publish(createSignal({ type: "order.placed", source: "/shop" }));

if (loads === "first") await import(library);
await publish();
const { DatabaseSync, default: BetterSqlite } = await import(library);
const own = new (DatabaseSync ?? BetterSqlite)(file);
own.exec("SELECT 1 FROM sig_store");
// A second bus has to keep to the same library, and to repeat no warning.
await open().stats();

own.exec("BEGIN IMMEDIATE");
const whileLocked = await publish().then(
  () => "stored",
  ({ details }) => details.reason,
);
own.exec("ROLLBACK");

// With two copies this drops the store's locks, and the other process, thinking itself the last, deletes the WAL.
own.close();
execFileSync(process.execPath, ["count-signals.mjs", prefix, file]);
for (let count = 0; count < 20; count++) await publish();

writeSync(1, JSON.stringify({ file, whileLocked, warnings }));
process.kill(process.pid, "SIGKILL");
