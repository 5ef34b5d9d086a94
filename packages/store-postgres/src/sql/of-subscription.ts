import { type Sql, sql } from "./text.js";

/**
 * The condition for one subscription's rows, with its id hidden from the planner. An id that the statistics have not met
 * seems to have no rows, and then any index will do, even one that has to go through a whole backlog.
 */
export const ofSubscription = (id: Sql | number): Sql => sql`subscription = (select ${id})`;
