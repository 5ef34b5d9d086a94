import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Store } from "@sig/bus";
import type { Codec } from "@sig/core";
import { isMissing, natsBinary, postgresBinary, startNats, startPostgres } from "@sig/harness";
import { natsStore } from "@sig/store-nats";
import { postgresStore } from "@sig/store-postgres";
import { sqliteStore } from "@sig/store-sqlite";

/** A store that does not exist yet: as `--store` names it, and as an application opens it. */
export interface Place {
  readonly address: string;
  open(options?: { codec?: Codec }): Store<never>;
}

export interface Engine {
  readonly name: string;
  readonly missing: boolean;
  /** For a whole suite on it. */
  readonly tags?: string[];
  start(): Promise<{ place(name: string): Place; stop(): unknown }>;
}

export const sqlitePlace = (folder: string, name = "signals"): Place => ({
  address: join(folder, `${name}.db`),
  open: (options) => sqliteStore(join(folder, `${name}.db`), options),
});

export const engines: Engine[] = [
  {
    name: "SQLite",
    missing: false,
    async start() {
      const folder = mkdtempSync(join(tmpdir(), "sig-cli-"));
      return { place: (name) => sqlitePlace(folder, name), stop: () => rmSync(folder, { recursive: true }) };
    },
  },
  {
    name: "PostgreSQL",
    missing: isMissing(postgresBinary()),
    tags: ["slow"],
    async start() {
      const { url, stop } = await startPostgres();
      const place = (schema: string): Place => ({
        address: `${url}?application_name=test&schema=${schema}`,
        open: (options) => postgresStore(url, { schema, ...options }),
      });
      return { place, stop };
    },
  },
  {
    name: "NATS",
    missing: isMissing(natsBinary),
    tags: ["slow"],
    async start() {
      const { url, stop } = await startNats();
      const place = (stream: string): Place => ({
        address: `${url}?stream=${stream}`,
        open: (options) => natsStore(url, { stream, ...options }),
      });
      return { place, stop };
    },
  },
];
