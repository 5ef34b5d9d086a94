import { describe, test } from "vitest";
import { crashTest } from "./crash/scenario.js";
import { newFolder, noPostgres, usePostgres } from "./product.js";

const KILLS = 4;
const SLOW = { timeout: 600_000 };

test(`on SQLite, ${KILLS} kills lose no message and mix up no tenants`, SLOW, () =>
  crashTest({ folder: newFolder() }, KILLS),
);

describe.skipIf(noPostgres)("on PostgreSQL", () => {
  const postgres = usePostgres();
  test(`${KILLS} kills lose no message and mix up no tenants`, SLOW, () => crashTest({ url: postgres.url }, KILLS));
});
