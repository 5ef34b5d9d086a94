import type { Scheduled, ScheduleOptions, Signal } from "@sig/core";
import { checkArgument } from "@sig/core/internal";
import { deriveId } from "../publishing/derive-id.js";
import type { Publisher } from "../publishing/publisher.js";
import { type Scheduling, type StoredSchedule, type Timetable, timetableOf } from "../records/timetable.js";
import type { Runtime } from "../runtime/runtime.js";
import { nameRule } from "../subscription/options.js";
import type { Outbox } from "../transactions/outbox.js";
import {
  checkQuery,
  checkRepeatOptions,
  checkScheduleOptions,
  type RepeatOptions,
  type ScheduleQuery,
} from "./options.js";
import { recurrenceOf, storeRepeat } from "./repeat.js";
import { Timekeeper } from "./timekeeper.js";

/** The signals that wait for their time, whichever process has scheduled them. */
export interface Schedules {
  /** Resolves to whether this call removed a schedule. If so, it publishes nothing more. */
  cancel(name: string): Promise<boolean>;
  /** A page, soonest first. */
  list(query?: ScheduleQuery): Promise<Schedule[]>;
}

/** A schedule that waits. For one that repeats, `at` is its next run. */
export interface Schedule extends Scheduled {
  /** As it was stored. Absent if it cannot be decoded. */
  readonly signal?: Signal;
  readonly cron?: string;
  readonly timeZone?: string;
  readonly every?: number;
}

function recordFor(signal: Signal, { at, delay, name, ifExists }: ScheduleOptions): Scheduling {
  return {
    name: name ?? defaultName(signal),
    ifVersion: ifExists === "keep" ? 0 : undefined,
    value: "",
    due: at?.getTime(),
    delay: delay === undefined ? undefined : Math.ceil(delay),
    signal,
  };
}

/** A source holds no space. Stored schedules depend on this, so it must never change. */
function defaultName({ source, id }: Signal): string {
  const name = `${source} ${id}`;
  return nameRule.test(name) ? name : deriveId([source, id]);
}

/** The schedules of a bus. */
export class Scheduler {
  /** Absent if the store has no schedules. */
  readonly timekeeper: Timekeeper | undefined;
  readonly #timetable: Timetable | undefined;
  readonly #publisher: Publisher;
  readonly #outbox: Outbox;
  readonly #unsupported: Runtime["unsupported"];

  constructor(runtime: Runtime, publisher: Publisher, outbox: Outbox, hasHandlers: () => boolean) {
    this.#timetable = timetableOf(runtime.connection);
    this.timekeeper = this.#timetable && new Timekeeper(this.#timetable, runtime.events, hasHandlers);
    this.#publisher = publisher;
    this.#outbox = outbox;
    this.#unsupported = runtime.unsupported;
  }

  schedule(given: Signal, options: ScheduleOptions): Promise<Scheduled> {
    checkScheduleOptions("schedule", options);
    const timetable = this.#supported();
    return this.#publisher.publishTo([given], async ([signal]) => {
      const record = recordFor(signal as Signal, options);
      const [written] = await timetable.write([record]);
      const due = Number(written?.due);
      this.timekeeper?.expect(due, null);
      return { name: record.name, at: new Date(due) };
    });
  }

  /** When it will be due is known only at the commit, since another of its name may then be kept. */
  async scheduleIn(transaction: unknown, given: Signal, options: ScheduleOptions): Promise<Pick<Scheduled, "name">> {
    checkScheduleOptions("scheduleIn", options);
    this.#supported();
    let name = "";
    await this.#outbox.write("scheduleIn", transaction, [given], (joined, [signal]) => {
      const record = recordFor(signal as Signal, options);
      name = record.name;
      return joined.schedule(record);
    });
    return { name };
  }

  repeat(given: Signal, options: RepeatOptions): Promise<Scheduled> {
    checkRepeatOptions(options);
    const timetable = this.#supported();
    return this.#publisher.publishTo([given], async ([signal]) => {
      const { next, since } = await storeRepeat(timetable, signal as Signal, options);
      this.timekeeper?.expect(next, since);
      return { name: options.name, at: new Date(next) };
    });
  }

  async cancel(name: string): Promise<boolean> {
    checkArgument("schedules.cancel", "name", name, nameRule);
    const [written] = await this.#publisher.accept(this.#supported().write([{ name, remove: true }]));
    return written?.applied === true;
  }

  async list(query: ScheduleQuery | undefined): Promise<Schedule[]> {
    checkQuery(query);
    const { after, limit = 100 } = query ?? {};
    const page = await this.#supported().upcoming(after && { due: after.at.getTime(), name: after.name }, limit);
    return page.map(describe);
  }

  #supported(): Timetable {
    if (this.#timetable !== undefined) return this.#timetable;
    throw this.#unsupported("keep schedules: use the store for memory, SQLite, PostgreSQL or NATS");
  }
}

function describe(stored: StoredSchedule): Schedule {
  const { name, due, value, content } = stored;
  const { signal } = content;
  const { cron, timeZone, every } = (value === "" ? undefined : recurrenceOf(stored)) ?? {};
  const rhythm = { ...(cron && { cron }), ...(timeZone && { timeZone }), ...(every && { every }) };
  return { name, at: new Date(due), ...(signal && { signal }), ...rhythm };
}
