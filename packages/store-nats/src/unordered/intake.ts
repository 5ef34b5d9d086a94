import { createMatcher, type Matcher } from "@sig/bus/store";
import { parseLetter } from "../letters.js";
import { Logged } from "../log/message.js";
import type { Opened } from "../open.js";
import type { Pulled } from "../server/pull.js";
import { mapInWindows } from "../server/stream.js";
import { isBefore } from "../server/version.js";
import type { SubscriptionRecord } from "../subscription/record.js";
import type { Standing } from "../subscription/standing.js";
import type { Claim } from "./claim.js";
import { durableName } from "./durables.js";
import { Feed } from "./feed.js";
import { Holdings } from "./holdings.js";
import { recall } from "./notes.js";
import { Settlement } from "./settlement.js";

const MAX_PATIENCE = 30_000;
const MAX_BATCH = 10_000;
/** On 2.9, a consumer whose filter was changed may go on being woken by the old one. */
const NUDGE = 100;

/** What an intake tells its consumer. */
export interface IntakeListener {
  readonly arrived: () => void;
  readonly ended: (trouble: boolean) => void;
}

/** Brings a consumer's signals in from the log and from the redriven letters, and makes them ready for the bus. */
export class Intake {
  readonly holdings: Holdings = new Holdings();
  readonly feeds: readonly Feed[];
  readonly #store: Opened;
  readonly #record: SubscriptionRecord;
  readonly #standing: Standing;
  readonly #matches: Matcher;

  constructor(store: Opened, record: SubscriptionRecord, standing: Standing, lease: number, listener: IntakeListener) {
    this.#store = store;
    this.#record = record;
    this.#standing = standing;
    this.#matches = createMatcher(record.patterns);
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
  }

  /** Asks for enough to fill `room`. */
  pull(room: number): void {
    if (this.#standing.ended || this.holdings.isolating) return;
    for (const feed of this.feeds) feed.pull(Math.min(room - this.holdings.spare, MAX_BATCH));
  }

  /** Sorts what has arrived: looks up what has been delivered before, and passes over what is not wanted. */
  async admit(): Promise<void> {
    const { holdings } = this;
    holdings.mergeRedeliveries();
    const claims = holdings.arrived.slice();
    const settlement = this.settlement();
    const unwanted = claims.filter((claim) => !this.#wants(claim));
    await mapInWindows(
      claims.filter(({ pulled, familiar }) => pulled.count > 1 || familiar),
      async (claim) => {
        const due = await recall(this.#store.bucket, this.#record.run, claim);
        const early = due === undefined ? 0 : due - (await this.#store.clock.now());
        if (early > 0 && this.#wants(claim)) settlement.giveBack(claim, claim, early);
      },
    );
    // To pass over a signal by a pattern that has since been replaced would lose it. The bus does so with a redriven one.
    if (unwanted.length > 0 || claims.some(({ redriven }) => redriven)) await this.#standing.verify();
    if (!this.#standing.ended) for (const claim of unwanted) settlement.done(claim);
    await settlement.commit();
    holdings.setAside(claims.length - settlement.released.length);
  }

  /** Stops pulling, and gives back whatever the bus does not have. */
  async giveBackSpare(): Promise<void> {
    await Promise.all(this.feeds.map((feed) => feed.cancel()));
    await this.holdings.dropLost();
    await this.admit();
    const settlement = this.settlement();
    for (const claim of this.holdings.aside) settlement.giveBack(claim, claim);
    await settlement.commit();
  }

  settlement(): Settlement {
    return new Settlement(this.#store, this.#record, this.holdings);
  }

  stop(): void {
    for (const feed of this.feeds) feed.stop();
  }

  #wants({ signal }: Claim): boolean {
    // A durable consumer that is told to start beyond the head starts at the head.
    return !(signal instanceof Logged) || (signal.position > this.#record.after && signal.matches(this.#matches));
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
      renewedAt: performance.now(),
      wait: this.#record.ackWait,
      notes: undefined,
    };
  }
}
