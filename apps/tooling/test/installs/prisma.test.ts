import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { postgresStore } from "@sig/store-postgres";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { libraryCases } from "../../../../packages/bus/test/library-cases.js";
import { newSchema, noPostgres, usePostgres } from "../../../../packages/store-postgres/test/server.js";
import { ROOT } from "../../src/workspace.js";

// Prisma is some 300 MB, and generates its client, so it is not among the workspace's dependencies.

const SCHEMA = `
generator client {
  provider = "prisma-client"
  output   = "./generated"
}
datasource db {
  provider = "postgresql"
}
model Order {
  id String @id
}`;

const CLIENT = `
import { PrismaPg } from "@prisma/adapter-pg";
import { PrismaClient } from "./generated/client.js";
export const connect = (connectionString: string) => new PrismaClient({ adapter: new PrismaPg({ connectionString }) });`;

const [, EXAMPLE] = /### Prisma\n.*?```js\n(.*?)```/s.exec(readFileSync(join(ROOT, "docs/transactions.md"), "utf8"));

const TYPES = `
import type { Bus, SqlTransaction } from "@sig/bus";
import type { Signal } from "@sig/core";
import type { PrismaClient } from "./generated/client.js";
declare const bus: Bus<Signal, SqlTransaction>, placed: Signal, prisma: PrismaClient;
${EXAMPLE}
await prisma.$extends({}).$transaction((tx) => bus.publishIn(tx, placed));
// @ts-expect-error It has no transaction.
await bus.publishIn(prisma, placed);`;

describe.skipIf(noPostgres)("a transaction of Prisma", () => {
  const postgres = usePostgres();
  let folder: string;
  let connect: (url: string) => unknown;
  // Generating a client needs no schema engine, which would be downloaded from elsewhere than the registry.
  const env = { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: "1" };
  const run = (command: string, ...args: string[]) =>
    execFileSync(command, args, { cwd: folder, env, encoding: "utf8" });

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "sig-prisma-"));
    const files = {
      "package.json": `{"type":"module"}`,
      "schema.prisma": SCHEMA,
      "client.ts": CLIENT,
      "types.ts": TYPES,
    };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    run("npm", "install", "--ignore-scripts", "prisma@7", "@prisma/client@7", "@prisma/adapter-pg@7");
    run("npx", "prisma", "generate");
    symlinkSync(join(ROOT, "apps/tooling/node_modules/@sig"), join(folder, "node_modules/@sig"));
    const outfile = join(folder, "dist/client.mjs");
    buildSync({ entryPoints: [join(folder, "client.ts")], outfile, bundle: true, packages: "external", format: "esm" });
    ({ connect } = await import(outfile));
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  libraryCases(async () => {
    await postgres.sql("drop table if exists notes; create table notes (id text)");
    const root = connect(postgres.url);
    onTestFinished(() => root.$disconnect());
    return {
      store: postgresStore(postgres.url, { schema: newSchema() }),
      root,
      transaction: (work) => root.$transaction(work, { maxWait: 60_000, timeout: 60_000 }),
      savepoint: (tx, work) => tx.$transaction(work),
      run: (tx, sql) => tx.$executeRawUnsafe(sql),
      notes: async () => (await postgres.sql("select id from notes")).map(({ id }) => id),
    };
  });

  test("needs no cast in the manual's example", () => {
    const options = ["--noEmit", "--strict", "--skipLibCheck", "--module", "nodenext", "--target", "es2023"];
    expect(run(process.execPath, join(ROOT, "node_modules/typescript/bin/tsc"), ...options, "types.ts")).toBe("");
  });
});
