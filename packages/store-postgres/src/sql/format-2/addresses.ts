import type { Names } from "../names.js";
import { type Sql, sql } from "../text.js";

/** In place of a recipient: the signal may have any recipient and any topic. No attribute may hold this character. */
export const UNKNOWN_ADDRESS: Sql = sql`chr(2)`;

// A table of its own, because an index on "signals" could not be built without reading the whole log.
export const addresses = ({ s }: Names): Sql => sql`
  -- A row for each signal that has a recipient or a topic, or may have. A long value is a digest, as in "signals".
  create table ${s}.addresses (
    position bigint primary key,
    recipient text collate "C",
    topic text collate "C"
  );
  create index on ${s}.addresses (recipient, position) where recipient is not null;
  create index on ${s}.addresses (topic, position) where topic is not null;

  -- The signals up to here were stored in format 1, and their addresses are unknown.
  alter table ${s}.log add addressed_after bigint not null default 0;
  update ${s}.log set addressed_after = ${s}.head();

  -- Empty if no signal of the call has one, and null if the call was written for format 1.
  alter table ${s}.outbox add recipients text[], add topics text[]`;
