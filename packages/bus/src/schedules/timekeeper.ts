import type { Fired, Outlook, Timetable } from "../records/timetable.js";
import { LAST_WORDS, settleWithin } from "../runtime/closing.js";
import type { Events } from "../runtime/events.js";
import { nextTurn } from "../timing/next-turn.js";
import { Alarm, isDue } from "./alarm.js";
import { RUNS_AT_ONCE, Runs } from "./runs.js";

/** How many schedules share a commit. Ordinary publishes go between two of those. */
const FIRED_AT_ONCE = 1000;
/** How long another process gets to finish what it is firing. */
const CONTENDED_WAIT = 20;
const RETRY_WAIT = 500;
/** How old a store's news may be, as far as setting the alarm's clock goes. */
const NEWS_AGE = 1000;

interface Waiter {
  readonly through: number;
  readonly resolve: () => void;
}

/** Fires what is due, while its bus has a listener or a subscription. Every such bus does, and the store decides. */
export class Timekeeper {
  readonly #timetable: Timetable;
  readonly #events: Events;
  readonly #hasHandlers: () => boolean;
  readonly #runs: Runs;
  readonly #alarm: Alarm;
  readonly #waiters = new Set<Waiter>();
  #firing: Promise<void> | undefined;
  #failing = false;
  #closed = false;

  constructor(timetable: Timetable, events: Events, hasHandlers: () => boolean) {
    this.#timetable = timetable;
    this.#events = events;
    this.#hasHandlers = hasHandlers;
    this.#runs = new Runs(timetable, events);
    this.#alarm = new Alarm((reached) => {
      if (reached !== undefined) timetable.reached?.(reached);
      this.#fire();
    });
    timetable.listen((outlook) => this.#hear(outlook, Date.now() - NEWS_AGE));
  }

  /** To be called when the bus has got a handler. */
  start(): void {
    if (!this.#active || this.#firing !== undefined) return;
    // Not by a timer, which a test may have faked.
    if (this.#alarm.isDue && !this.#failing) nextTurn(() => this.#alarm.isDue && this.#fire());
    else this.#alarm.start(this.#failing ? RETRY_WAIT : 0);
  }

  /** This bus has written a schedule. */
  expect(due: number | null, since: number | null): void {
    if (this.#alarm.expect({ due, since })) this.start();
  }

  /** Resolves, to the store's time at the call, once nothing waits that was due then and that this bus would fire. */
  async flush(): Promise<number> {
    if (!this.#active) return Number.NEGATIVE_INFINITY;
    const asked = Date.now();
    const outlook = await this.#timetable.outlook();
    this.#hear(outlook, asked);
    if (isDue(outlook) && this.#active) {
      await new Promise<void>((resolve) => {
        this.#waiters.add({ through: outlook.now, resolve });
        this.#fire();
      });
    }
    return outlook.now;
  }

  async close(): Promise<void> {
    this.#closed = true;
    this.#alarm.stop();
    this.#release(this.#waiters);
    if (this.#firing !== undefined) await settleWithin(this.#firing, LAST_WORDS);
  }

  get #active(): boolean {
    return !this.#closed && this.#hasHandlers();
  }

  #hear(outlook: Outlook, asked: number): void {
    const adjusted = this.#alarm.adjust(outlook.now, asked);
    if (this.#alarm.expect(outlook) || (adjusted && !this.#failing)) this.start();
  }

  #fire(): void {
    if (!this.#active) this.#release(this.#waiters);
    else if (this.#firing === undefined) {
      // Before the store is called, which may tell of something at once.
      this.#firing = Promise.resolve().then(() => this.#fireAll());
    }
  }

  async #fireAll(): Promise<void> {
    let pause = 0;
    try {
      for (let rounds = 1; this.#active && pause === 0; rounds++) {
        if (!(await this.#round())) pause = CONTENDED_WAIT;
        this.#failing = false;
        if (!this.#alarm.isDue && this.#waiters.size === 0) break;
        // A store in memory answers without a turn of the event loop. A run takes two rounds, and needs none.
        if (rounds > 1) await new Promise<void>(nextTurn);
      }
    } catch (error) {
      if (!this.#failing && !this.#closed) this.#events.reportStore(error);
      this.#failing = true;
      this.#alarm.expect({ due: Number.MIN_SAFE_INTEGER, since: null });
      pause = RETRY_WAIT;
    }
    this.#firing = undefined;
    if (this.#active) this.#alarm.start(this.#alarm.isDue ? pause : 0);
    else this.#release(this.#waiters);
  }

  /** Resolves to false if something is due, and the store has left it to another process. */
  async #round(): Promise<boolean> {
    const waiters = [...this.#waiters];
    const asked = Date.now();
    this.#alarm.reset();
    const { fired, recurring, outlook } = await this.#timetable.fire(FIRED_AT_ONCE, RUNS_AT_ONCE);
    const { now } = outlook;
    this.#hear(outlook, asked);
    this.#announce(fired, now);
    this.#release(waiters.filter(({ through }) => !isDue({ ...outlook, due: dueBy(outlook.due, through) })));
    if (recurring.length > 0) this.#announce(await this.#runs.publish(recurring, now), now);
    return fired.length > 0 || recurring.length > 0 || !isDue(outlook);
  }

  #announce(fired: readonly Fired[], now: number): void {
    if (!this.#events.wanted("fired")) return;
    for (const { due, ...rest } of fired) this.#events.emit("fired", { ...rest, at: new Date(due), late: now - due });
  }

  #release(waiters: Iterable<Waiter>): void {
    for (const waiter of waiters) {
      this.#waiters.delete(waiter);
      waiter.resolve();
    }
  }
}

const dueBy = (due: number | null, through: number): number | null => (due !== null && due <= through ? due : null);
