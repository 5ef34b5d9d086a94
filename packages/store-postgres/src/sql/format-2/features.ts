import type { Migration } from "../migration.js";
import type { Names } from "../names.js";
import { type Sql, sql } from "../text.js";
import { addresses } from "./addresses.js";
import { adopting } from "./adopting.js";
import { appending } from "./appending.js";
import { clockSteps } from "./clock-steps.js";
import { exchanges } from "./exchanges.js";
import { heads } from "./heads.js";
import { ledgers } from "./ledgers.js";
import { oldPublishers } from "./old-publishers.js";
import { placing } from "./placing.js";
import { records } from "./records.js";
import { relaying } from "./relaying.js";
import { surveys } from "./surveys.js";
import { timetable } from "./timetable.js";
import { transactions } from "./transactions.js";

/** In the order in which they run. None may read, rewrite or index a table that grows with the log or with a backlog. */
const FEATURES: readonly Migration[] = [
  // Each is one file of this folder.
  addresses,
  clockSteps,
  heads,
  placing,
  appending,
  relaying,
  oldPublishers,
  ledgers,
  exchanges,
  surveys,
  records,
  timetable,
  transactions,
];

export const format2 = (names: Names): Sql =>
  adopting(
    names,
    FEATURES.reduce((before, feature) => sql`${before}; ${feature(names)}`, replicaIdentities(names)),
  );

/** Once a table is in a publication, the server refuses to update it unless it can tell its rows apart. */
const replicaIdentities = ({ s }: Names): Sql => sql`
  alter table ${s}.sig_format replica identity full;
  alter table ${s}.log replica identity full`;
