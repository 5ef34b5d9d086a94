import { seek, setPaused } from "@sig/bus/internal";
import type { Operations } from "../protocol.js";
import { countTypes } from "./addresses.js";
import { busiestKeys } from "./backlog.js";
import { listDeadLetters, removeDeadLetters } from "./dead-letters.js";
import type { Access, StoreFile } from "./file.js";
import { append, headBefore, read } from "./log.js";
import { listRecords, writeRecords } from "./records.js";
import { trimLog } from "./retention.js";
import { exchangeFor, removeSubscription, steer, subscribe } from "./subscriptions.js";
import { advance, fire, outlookOf } from "./timetable.js";

type Implementation<Operation> = Operation extends (...args: infer Args) => infer Result
  ? readonly [access: Access, run: (file: StoreFile, ...args: Args) => Result | Promise<Result>]
  : never;

/** What a user is told has happened is durable. An exchange is not: losing it to a power cut only repeats work. */
export const OPERATIONS: { readonly [Name in keyof Operations]: Implementation<Operations[Name]> } = {
  append: ["durable", append],
  head: ["read", (file, before) => (before === undefined ? file.state().head : headBefore(file, before))],
  read: ["read", read],
  subscribe: ["durable", subscribe],
  exchange: ["write", exchangeFor],
  setPaused: ["durable", (file, name, paused) => steer(file, name, (ledger) => setPaused(ledger, paused))],
  seek: ["durable", (file, name, after) => steer(file, name, (ledger) => seek(ledger, after))],
  removeSubscription: ["durable", removeSubscription],
  listDeadLetters: ["read", listDeadLetters],
  redrive: ["durable", (file, range) => removeDeadLetters(file, range, true)],
  purge: ["durable", (file, range) => removeDeadLetters(file, range, false)],
  snapshot: ["read", (file) => ({ head: file.state().head, subscriptions: file.sql.standings.all() })],
  busiestKeys: ["read", busiestKeys],
  countTypes: ["read", countTypes],
  storedAt: ["read", ({ sql }, positions) => sql.storedAt.all(JSON.stringify(positions)).map(({ value }) => value)],
  getRecords: ["read", ({ sql }, space, names) => names.map((name) => sql.record.get(space, name))],
  listRecords: ["read", listRecords],
  writeRecords: ["durable", writeRecords],
  expireRecords: ["write", ({ sql }, space, limit) => sql.expireRecords.run(space, Date.now(), limit).changes],
  trimLog: ["write", trimLog],
  getSchedule: ["read", ({ sql }, name) => sql.schedule.get(name)],
  upcoming: [
    "read",
    ({ sql }, after, limit) => sql.upcoming.all(after?.due ?? Number.MIN_SAFE_INTEGER, after?.name ?? "", limit),
  ],
  fire: ["durable", fire],
  advance: ["durable", advance],
  outlook: ["read", outlookOf],
};
