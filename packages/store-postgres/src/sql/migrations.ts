import { routines } from "./format-1/routines.js";
import { tables } from "./format-1/tables.js";
import { format2 } from "./format-2/features.js";
import type { Migration } from "./migration.js";
import type { Names } from "./names.js";
import { type Sql, sql } from "./text.js";

/** A store's format is the number of these that it has had. Add to the end, and never change one that is released. */
export const MIGRATIONS: readonly Migration[] = [
  (names: Names): Sql => sql`${tables(names)}; ${routines(names)}`,
  format2,
];
