import { type Sql, sql } from "../text.js";

/** For a routine. A plan that is kept may have been made while the table was empty: these hold it to the indexes. */
export const BY_INDEX: Sql = sql`
  set enable_seqscan = off set enable_bitmapscan = off set jit = off set plan_cache_mode = force_generic_plan`;
