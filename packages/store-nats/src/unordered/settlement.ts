import type { ErrorData, ExchangeRequest, Outcome } from "@sig/bus/store";
import type { Opened } from "../open.js";
import { mapInWindows } from "../server/stream.js";
import { bury } from "../subscription/failures.js";
import type { SubscriptionRecord } from "../subscription/record.js";
import { type Claim, hasLapsed, nameOf, type Past } from "./claim.js";
import { holdFor, RENEW_AFTER } from "./durables.js";
import { ACK, type Answer, type Feed, IN_PROGRESS, nak } from "./feed.js";
import type { Holdings } from "./holdings.js";
import { eraseNotes, writeNote } from "./notes.js";
import type { Shelf } from "./shelf.js";

/**
 * How many of a circuit's signals follow one that has got past it. It is a few, so that the newest go first. All at once,
 * old signals that always fail would lead, and open it again.
 */
const AFTER_SUCCESS = 4;
const AFTER_FAILURE = 2;

/**
 * What a consumer has to tell the server in one go. What the server cannot hold is written first and the
 * acknowledgements last, so that a crash in between repeats a signal and never loses one.
 */
export class Settlement {
  /** The claims that are no longer this consumer's once it is committed. */
  readonly released: Claim[] = [];
  /** The circuits that signals have got past, and how many more of each that makes due. */
  readonly reopened: Map<string, number> = new Map();
  readonly #store: Opened;
  readonly #record: SubscriptionRecord;
  readonly #holdings: Holdings;
  readonly #shelf: Shelf;
  readonly #shelvings: (() => void)[] = [];
  readonly #writes: (() => Promise<unknown>)[] = [];
  readonly #answers = new Map<Feed, Answer[]>();
  readonly #renewals: (readonly [claim: Claim, wait: number])[] = [];

  constructor(store: Opened, record: SubscriptionRecord, holdings: Holdings, shelf: Shelf) {
    this.#store = store;
    this.#record = record;
    this.#holdings = holdings;
    this.#shelf = shelf;
  }

  /** Takes in a request's outcomes, renews what it holds and gives back the rest. Returns the positions that are lost. */
  apply({ outcomes, held }: ExchangeRequest, lease: number): number[] {
    const lost: number[] = [];
    const unaccounted = new Map(this.#holdings.held);
    for (const outcome of outcomes) {
      const claim = unaccounted.get(outcome.position);
      if (claim === undefined) lost.push(outcome.position);
      else if (outcome.kind === "done") this.done(claim);
      else if (outcome.kind === "dead") this.#dead(claim, outcome.attempts, outcome.error);
      else if (outcome.kind === "start") this.#start(claim, outcome.attempts);
      else this.#retry(claim, outcome);
      if (outcome.kind !== "start") unaccounted.delete(outcome.position);
    }
    const renewBefore = performance.now() - Math.min(lease * RENEW_AFTER, this.#record.ackWait / 2);
    const renew = (claim: Claim): void => {
      if (claim.renewedAt < renewBefore) this.renew(claim, holdFor(lease));
    };
    for (const position of held) {
      const claim = unaccounted.get(position);
      if (claim === undefined) lost.push(position);
      else renew(claim);
      unaccounted.delete(position);
    }
    for (const claim of unaccounted.values()) this.giveBack(claim, claim);
    this.#holdings.aside.forEach(renew);
    return lost;
  }

  done(claim: Claim): void {
    this.#gotPast(claim, AFTER_SUCCESS);
    if (claim.notes || claim.redriven) this.#writes.push(() => this.#forget(claim));
    this.#release(claim, ACK);
  }

  #dead(claim: Claim, attempts: number, error: ErrorData): void {
    this.#gotPast(claim, AFTER_FAILURE);
    this.#writes.push(async () => {
      await bury(this.#store, this.#record, nameOf(this.#record.run, claim), claim.signal, { attempts, error });
      await this.#forget(claim);
    });
    this.#release(claim, ACK);
  }

  /** Has it delivered again, in a way that will not be taken for a crash. */
  giveBack(claim: Claim, past: Past, delay: number = 0): void {
    this.#note(claim, past, claim.pulled.count + 1, delay);
    this.#release(claim, nak(delay));
  }

  #retry(claim: Claim, { attempts, delay, failed, refusal }: Extract<Outcome, { kind: "retry" }>): void {
    const past = { ...claim, attempts, crashes: 0, lapses: undefined };
    if (!failed && refusal === undefined && delay === 0) {
      this.giveBack(claim, past);
      return;
    }
    const circuit = refusal?.circuit;
    if (circuit !== claim.circuit) this.#gotPast(claim, AFTER_FAILURE);
    const probes = (circuit === claim.circuit ? (claim.probes ?? 0) : 0) + (refusal?.tried ? 1 : 0);
    const { wait, shelve } = this.#shelf.place(claim, delay, refusal, probes);
    // What a circuit has set aside may be called in at any time.
    this.#note(claim, { ...past, circuit, probes }, claim.pulled.count + 1, refusal ? 0 : delay, failed || !!refusal);
    this.#release(claim, nak(wait));
    if (shelve) this.#shelvings.push(shelve);
  }

  #start(claim: Claim, attempts: number): void {
    claim.attempts = attempts;
    this.#note(claim, claim, claim.pulled.count);
  }

  #note(claim: Claim, past: Past, count: number, delay: number = 0, failed: boolean = false): void {
    const { bucket, clock } = this.#store;
    const { attempts, crashes, lapses, circuit, probes } = past;
    this.#writes.push(async () => {
      const now = failed || delay > 0 ? await clock.now() : 0;
      const wait = delay > 0 && { due: now + Math.ceil(delay), delay: Math.ceil(delay) };
      const failedAt = past.failedAt ?? (failed ? now : undefined);
      const note = { attempts, crashes, lapses, count, failedAt, circuit, probes, ...wait };
      await writeNote(bucket, this.#record.run, claim, note);
    });
  }

  #gotPast({ circuit }: Claim, count: number): void {
    if (circuit !== undefined) this.reopened.set(circuit, (this.reopened.get(circuit) ?? 0) + count);
  }

  /**
   * Has the server wait `wait` milliseconds more. "In progress" gives the consumer's one `ack_wait`, and does not call
   * off a redelivery that is queued. A refusal with a delay gives any wait and does, but costs the server more.
   */
  renew(claim: Claim, wait: number): void {
    const plain = wait === this.#record.ackWait && !hasLapsed(claim, performance.now());
    this.#answer(claim, plain ? IN_PROGRESS : nak(wait));
    this.#renewals.push([claim, wait]);
  }

  async commit(): Promise<void> {
    if (this.#writes.length > 0) await mapInWindows(this.#writes, (write) => write());
    const renewedAt = performance.now();
    await Promise.all([...this.#answers].map(([feed, answers]) => feed.answer(answers)));
    for (const [claim, wait] of this.#renewals) Object.assign(claim, { renewedAt, wait });
    this.#holdings.release(this.released);
    for (const shelve of this.#shelvings) shelve();
  }

  async #forget(claim: Claim): Promise<void> {
    await eraseNotes(this.#store.bucket, claim);
    if (claim.redriven) await claim.feed.stream.delete(claim.pulled.seq);
  }

  #release(claim: Claim, text: string): void {
    this.#answer(claim, text);
    this.released.push(claim);
  }

  #answer({ feed, pulled }: Claim, text: string): void {
    const answers = this.#answers.get(feed);
    if (answers) answers.push([pulled.reply, text]);
    else this.#answers.set(feed, [[pulled.reply, text]]);
  }
}
