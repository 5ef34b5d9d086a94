import { randomBytes } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { memoryStore, type SqlTransaction, type Store } from "@sig/bus";
import { createSerde } from "@sig/serde";
import type { Till } from "../shop/till/till.js";

/** Where one run keeps its signals. It is plain data, so that the worker process can be told. */
export type Place =
  | { readonly engine: "SQLite"; readonly folder: string }
  | { readonly engine: "PostgreSQL" | "NATS JetStream"; readonly url: string; readonly name: string };

/** A user's own events may name classes that this program does not have. This passes them on as they are. */
export const serde = createSerde({ onUnknownType: "preserve" });

/** A place that no earlier run and no application has used: a new folder, or a new name on the server at `url`. */
export function newPlace(url: string | undefined): Place {
  if (url === undefined) return { engine: "SQLite", folder: mkdtempSync(join(tmpdir(), "sig-demo-")) };
  const name = `sig_demo_${randomBytes(6).toString("hex")}`;
  return { engine: url.startsWith("postgres") ? "PostgreSQL" : "NATS JetStream", url, name };
}

/** The store in a place. Nothing that publishes or handles a signal knows which one it is. */
export async function storeIn(place: Place): Promise<Store<SqlTransaction>> {
  switch (place.engine) {
    case "SQLite": {
      const { sqliteStore } = await import("@sig/store-sqlite");
      return sqliteStore(join(place.folder, "signals.db"), { codec: serde });
    }
    case "PostgreSQL": {
      const { postgresStore } = await import("@sig/store-postgres");
      return postgresStore(place.url, { schema: place.name, codec: serde });
    }
    case "NATS JetStream": {
      const { natsStore } = await import("@sig/store-nats");
      return natsStore(place.url, { stream: place.name, codec: serde });
    }
  }
}

/** Billing's table, beside a store that has been set up. JetStream has no tables. */
export async function tillIn(place: Place): Promise<Till | undefined> {
  switch (place.engine) {
    case "SQLite":
      return (await import("../shop/till/sqlite.js")).sqliteTill(join(place.folder, "signals.db"));
    case "PostgreSQL":
      return (await import("../shop/till/postgres.js")).postgresTill(place.url, place.name);
    case "NATS JetStream":
      return undefined;
  }
}

/** Webhooks need a store of their own, which cannot be on JetStream. */
export async function webhookStoreIn(place: Place): Promise<Store<never>> {
  if (place.engine === "SQLite")
    return (await import("@sig/store-sqlite")).sqliteStore(join(place.folder, "webhooks.db"));
  return place.engine === "PostgreSQL" ? storeIn({ ...place, name: `${place.name}_webhooks` }) : memoryStore();
}

/** Names a place for people, without the URL, which may hold a password. */
export function describe(place: Place): string {
  if (place.engine === "SQLite") return `SQLite, in ${join(place.folder, "signals.db")}`;
  return `${place.engine}, in the ${place.engine === "PostgreSQL" ? "schema" : "stream"} ${place.name}`;
}

/** Removes all that a run has stored, and nothing else. */
export async function clear(place: Place): Promise<void> {
  if (place.engine === "SQLite") return rmSync(place.folder, { recursive: true, force: true });
  const { deleteStreams, dropSchema } = await import("./clear-server.js");
  if (place.engine !== "PostgreSQL") return deleteStreams(place.url, place.name);
  for (const schema of [place.name, `${place.name}_webhooks`]) await dropSchema(place.url, schema);
}
