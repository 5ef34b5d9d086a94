import type { Names } from "./names.js";
import type { Sql } from "./text.js";

/** Takes a store from one format to the next. */
export type Migration = (names: Names) => Sql;
