import type { Names } from "../names.js";
import { type Sql, sql } from "../text.js";

export const clockSteps = ({ s }: Names): Sql => sql`
  -- The first position after each time that the server's clock was set back by a second or more. From one of these to
  -- the next, "stored_at" never goes back.
  create table ${s}.clock_steps (position bigint primary key)`;
