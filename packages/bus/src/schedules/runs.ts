import { parseSignal, SigError } from "@sig/core";
import { messageOf, show } from "@sig/core/internal";
import { deriveId } from "../publishing/derive-id.js";
import type { Fired, Step, StoredSchedule, Timetable } from "../records/timetable.js";
import type { Events } from "../runtime/events.js";
import { MAX_MADE_UP, turn, waitingFor } from "./recurrence.js";
import { recurrenceOf } from "./repeat.js";
import { followingOf } from "./rhythm.js";

/** About how many runs share a commit. */
export const RUNS_AT_ONCE = 100;
/** When a schedule that this process cannot run is offered again. Another process may have the codec for it. */
const PUT_OFF = 5000;
const MAX_REMEMBERED = 1000;

/** Publishes the runs of repeating schedules that are due. One that cannot be run holds up no other. */
export class Runs {
  readonly #timetable: Timetable;
  readonly #events: Events;
  /** The names that could not be run, and have been reported. */
  readonly #broken = new Set<string>();

  constructor(timetable: Timetable, events: Events) {
    this.#timetable = timetable;
    this.#events = events;
  }

  async publish(schedules: readonly StoredSchedule[], now: number): Promise<Fired[]> {
    const most = Math.ceil(RUNS_AT_ONCE / schedules.length);
    try {
      const steps = await Promise.all(schedules.map((schedule) => this.#stepOf(schedule, now, most)));
      const results = await this.#timetable.advance(steps);
      for (const { name } of steps) this.#broken.delete(name);
      return steps.flatMap(({ name, runs }, at) =>
        (results[at] ?? []).map((result, index) => {
          const { type = "", time = "" } = runs[index] ?? {};
          return { name, type, due: Date.parse(time), ...result };
        }),
      );
    } catch (error) {
      if (
        error instanceof SigError &&
        (error.code === "store_failed" || error.code === "backpressure" || error.code === "closed")
      )
        throw error;
      const [only, second] = schedules;
      if (only !== undefined && second === undefined) return this.#putOff(only, now, error);
      return (await Promise.all(schedules.map((schedule) => this.publish([schedule], now)))).flat();
    }
  }

  async #stepOf(schedule: StoredSchedule, now: number, most: number): Promise<Step> {
    const { name, version, content } = schedule;
    const old = recurrenceOf(schedule);
    if (old === undefined) throw new Error("its terms are damaged");
    const { signal } = content;
    if (signal === undefined) throw new Error(messageOf(content.error), { cause: content.error });

    const { runs, recurrence, cut } = turn(old, await followingOf(old), now, most);
    if (cut) {
      const message = `schedule ${show(name)} has missed over ${MAX_MADE_UP} runs, and makes up only the latest`;
      this.#events.report(new SigError("limit_exceeded", message, { details: { schedule: name } }));
    }
    const { next, since, era } = recurrence;
    const copies = runs.map((instant) =>
      parseSignal({ ...signal, id: deriveId([name, instant, era]), time: new Date(instant).toISOString() }),
    );
    return { name, version, value: JSON.stringify(recurrence), due: next, since, runs: copies };
  }

  /** Its value stays, so whoever can run it finds the runs that it has missed. */
  async #putOff({ name, version, value }: StoredSchedule, now: number, cause: unknown): Promise<[]> {
    if (!this.#broken.has(name)) {
      if (this.#broken.size < MAX_REMEMBERED) this.#broken.add(name);
      const message = `schedule ${show(name)} cannot be run, and waits to be replaced or cancelled: ${messageOf(cause)}`;
      this.#events.report(new SigError("decode_failed", message, { cause, details: { schedule: name } }));
    }
    const { next: due, since } = waitingFor(now + PUT_OFF, now);
    await this.#timetable.advance([{ name, version, value, due, since, runs: [] }]);
    return [];
  }
}
