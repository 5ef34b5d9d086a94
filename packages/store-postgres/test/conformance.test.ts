import { conformanceTests } from "@sig/bus/testing";
import { postgresStore } from "@sig/store-postgres";
import { describe, test } from "vitest";
import { newSchema, noPostgres, usePostgres } from "./server.js";

describe.skipIf(noPostgres)("conformance", () => {
  const postgres = usePostgres({ max_connections: 300 });
  const createStore = (options) => postgresStore(postgres.url, { ...options, schema: newSchema() });
  for (const { name, run } of conformanceTests({ createStore })) {
    test.concurrent(name, { tags: name.includes("random") ? ["slow"] : [] }, run);
  }
});
