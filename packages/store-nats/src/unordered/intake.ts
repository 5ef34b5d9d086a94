import type { ConsumerOptions } from "@sig/bus/store";
import { parseLetter } from "../letters.js";
import { Logged } from "../log/message.js";
import { Selection } from "../log/selection.js";
import type { Opened } from "../open.js";
import type { Pulled } from "../server/pull.js";
import { mapInWindows } from "../server/stream.js";
import { isBefore } from "../server/version.js";
import { type SubscriptionRecord, selectorOf } from "../subscription/record.js";
import type { Standing } from "../subscription/standing.js";
import { type Claim, isSuspect } from "./claim.js";
import { durableName, holdFor } from "./durables.js";
import { Feed } from "./feed.js";
import { Holdings } from "./holdings.js";
import { Isolation } from "./isolation.js";
import { recall } from "./notes.js";
import { Pacer } from "./pacer.js";
import { applyPardons } from "./pardons.js";
import { Settlement } from "./settlement.js";
import { Shelf } from "./shelf.js";

const MAX_PATIENCE = 30_000;
const MAX_BATCH = 10_000;
/** On 2.9, a consumer whose filter was changed may go on being woken by the old one. */
const NUDGE = 100;
/** How long a suspect is put off while another consumer is running them. */
const NOT_NOW = 500;

/** What an intake tells its consumer. */
export interface IntakeListener {
  readonly arrived: () => void;
  readonly ended: (trouble: boolean) => void;
}

/** Brings a consumer's signals in from the log and from the redriven letters, and makes them ready for the bus. */
export class Intake {
  readonly holdings: Holdings = new Holdings();
  readonly feeds: readonly [log: Feed, letters: Feed];
  readonly shelf: Shelf;
  readonly pacer: Pacer;
  readonly #store: Opened;
  readonly #record: SubscriptionRecord;
  readonly #standing: Standing;
  readonly #isolation: Isolation;
  #selection: { readonly common: string | undefined; readonly of: Selection } | undefined;

  constructor(
    store: Opened,
    record: SubscriptionRecord,
    standing: Standing,
    { lease, maxInFlight }: ConsumerOptions,
    listener: IntakeListener,
  ) {
    this.#store = store;
    this.#record = record;
    this.#standing = standing;
    this.#isolation = new Isolation(store, record.run, lease);
    const options = {
      durable: durableName(record),
      // A consumer that stops calling must have stopped pulling by the time its claims are delivered again.
      patience: Math.min(lease * 0.9, MAX_PATIENCE),
      ended: listener.ended,
      arrived: (pulled: Pulled, feed: Feed): void => {
        this.holdings.arrived.push(this.#claim(pulled, feed));
        listener.arrived();
      },
    };
    const nudge = record.version > 1 && isBefore(store.link, "2.10.0") ? NUDGE : undefined;
    this.feeds = [new Feed(store.log.stream, { ...options, nudge }), new Feed(store.letters.stream, options)];
    this.shelf = new Shelf(holdFor(lease), maxInFlight);
    this.pacer = new Pacer(this.shelf, this.feeds[0], maxInFlight);
  }

  /** Asks for enough to fill `room`. */
  pull(room: number): void {
    const batch = Math.min(room - this.holdings.spare, MAX_BATCH);
    if (!this.#standing.open || this.holdings.isolating || batch <= 0) return;
    if (this.feeds[0].wanted === 0) this.pacer.beforePull(batch);
    for (const feed of this.feeds) feed.pull(batch);
  }

  /** Sorts what has arrived: looks up what has been delivered before, and passes over what is not wanted. */
  async admit(): Promise<void> {
    const { holdings } = this;
    const { bucket, clock } = this.#store;
    holdings.mergeRedeliveries();
    const claims = holdings.arrived.slice();
    // To pass over a signal by a selection that has since been replaced would lose it. The bus does so with a redriven one.
    if (claims.some((claim) => claim.redriven || !this.#wants(claim))) await this.#standing.verify();
    const unwanted = new Set(this.#standing.ended ? [] : claims.filter((claim) => !this.#wants(claim)));
    const settlement = this.settlement();
    const known = claims.filter(({ pulled, familiar }) => pulled.count > 1 || familiar);
    const notes = await mapInWindows(known, (claim) => recall(bucket, this.#record.run, claim));
    await applyPardons(
      bucket,
      this.#record.run,
      known.filter(({ crashes }) => crashes > 0),
    );
    for (const [index, claim] of known.entries()) {
      const { due, delay = Number.POSITIVE_INFINITY } = notes[index] ?? {};
      const early = due === undefined ? 0 : Math.min(due - (await clock.now()), delay);
      if (early > 0 && !unwanted.has(claim)) settlement.giveBack(claim, claim, early);
    }
    for (const claim of unwanted) settlement.done(claim);
    await settlement.commit();
    holdings.setAside(claims.length - settlement.released.length);
  }

  /** Keeps the suspects only if no other consumer is running any. With `doubted`, it has them looked at afresh. */
  async isolate(doubted: boolean = false): Promise<void> {
    if (doubted) await this.#giveBack(this.holdings.aside.filter(isSuspect));
    if (!this.holdings.isolating) return this.#isolation.release();
    if (!(await this.#isolation.acquire())) await this.#giveBack(this.holdings.aside.filter(isSuspect), NOT_NOW);
  }

  /** Stops pulling, and gives back whatever the bus does not have, but for the suspects that it is emptying its hands for. */
  async giveBackSpare(): Promise<void> {
    await Promise.all(this.feeds.map((feed) => feed.cancel()));
    await this.holdings.dropLost();
    await this.admit();
    const emptying = this.#standing.open && this.holdings.held.size > 0;
    await this.#giveBack(this.holdings.aside.filter((claim) => !(emptying && isSuspect(claim))));
    await this.isolate();
  }

  settlement(): Settlement {
    return new Settlement(this.#store, this.#record, this.holdings, this.shelf);
  }

  stop(): void {
    for (const feed of this.feeds) feed.stop();
  }

  async #giveBack(claims: readonly Claim[], delay?: number): Promise<void> {
    const settlement = this.settlement();
    for (const claim of claims) settlement.giveBack(claim, claim, delay);
    await settlement.commit();
  }

  #wants({ signal }: Claim): boolean {
    if (!(signal instanceof Logged)) return true;
    const { record } = this.#standing;
    if (this.#selection === undefined || this.#selection.common !== record.common) {
      this.#selection = { common: record.common, of: new Selection(this.#store.log, selectorOf(record)) };
    }
    // A durable consumer that is told to start beyond the head starts at the head.
    return signal.position > record.after && this.#selection.of.wants(signal);
  }

  #claim(pulled: Pulled, feed: Feed): Claim {
    const redriven = feed.stream !== this.#store.log.stream;
    return {
      signal: redriven ? parseLetter(pulled.message.data) : new Logged(pulled.seq, feed.stream.prefix, pulled.message),
      feed,
      redriven,
      familiar: pulled.seq <= feed.highest || feed.received === 1,
      pulled,
      foreign: pulled.serial - feed.received,
      attempts: 0,
      crashes: 0,
      failedAt: undefined,
      circuit: undefined,
      probes: undefined,
      lapses: undefined,
      renewedAt: performance.now(),
      wait: this.#record.ackWait,
      notes: undefined,
    };
  }
}
