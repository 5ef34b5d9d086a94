import type { Refusal } from "@sig/bus/store";
import type { Claim } from "./claim.js";
import { type Answer, type Feed, nak } from "./feed.js";

/** Beyond so many, retries are left to the server. */
const MAX_SHELVED = 100_000;
/** For so long after it is due, a retry that was left to the server is taken to be ahead of the new signals. */
const LINGER = 1000;
/** The least time between two looks at all that a circuit has set aside. */
const SCAN = 100;

/** A signal that the server has been told to keep for longer than it has to wait. Times are by `performance.now`. */
interface Shelved {
  readonly feed: Feed;
  readonly reply: string;
  readonly position: number;
  readonly since: number;
  /** When it would be due if nobody looked after it. */
  readonly soonest: number;
  readonly due: number;
  readonly probes: number;
  /** When the server delivers it by itself. */
  until: number;
}

interface Circuit {
  aside: Shelved[];
  probeAt: number;
}

/** How to give a signal back. `shelve` is to be called once the server has been told. */
export interface Placement {
  readonly wait: number;
  readonly shelve?: () => void;
}

/**
 * The retries that a consumer paces itself. The server delivers all that are due before anything new, and knows nothing
 * of circuits. So it is told to keep them a `hold` longer, and this consumer calls each in when its turn has come. That
 * stores nothing: if the process dies, they only come late.
 */
export class Shelf {
  readonly #hold: number;
  readonly #maxInFlight: number;
  /** The next to be due is last. */
  #timed: Shelved[] = [];
  #sorted = true;
  readonly #circuits = new Map<string, Circuit>();
  #size = 0;
  /** Until when each of the few that were left to the server counts. */
  #unpaced: number[] = [];
  #tendAt = Number.POSITIVE_INFINITY;

  constructor(hold: number, maxInFlight: number) {
    this.#hold = hold;
    this.#maxInFlight = maxInFlight;
  }

  get empty(): boolean {
    return this.#size === 0;
  }

  /** When there is something to call in or to renew. */
  get nextAt(): number {
    let first = Math.min(this.#tendAt, this.#next()?.due ?? Number.POSITIVE_INFINITY);
    for (const { probeAt } of this.#circuits.values()) first = Math.min(first, probeAt);
    return first;
  }

  get anyDue(): boolean {
    return (this.#next()?.due ?? Number.POSITIVE_INFINITY) <= performance.now();
  }

  place(claim: Claim, delay: number, refusal: Refusal | undefined, probes: number): Placement {
    const since = performance.now();
    if (this.#size >= MAX_SHELVED || (refusal === undefined && this.#leaveToServer(since, delay)))
      return { wait: delay };
    const wait = delay + this.#hold;
    const { feed, pulled, signal } = claim;
    const shelve = (): void => {
      const now = performance.now();
      const [soonest, due] = [now + delay, now + Math.max(delay, refusal?.atMost ?? 0)];
      const one = {
        feed,
        reply: pulled.reply,
        position: signal.position,
        since,
        soonest,
        due,
        probes,
        until: since + wait,
      };
      this.#size++;
      this.#tendAt = Math.min(this.#tendAt, this.#renewalOf(one), due);
      if (refusal === undefined) this.#time([one]);
      else this.#setAside(refusal.circuit, one);
    };
    return { wait, shelve };
  }

  /** A signal has got past a circuit, here or in another process, so `count` more are due, as far as they can run. */
  reopen(name: string, count: number): void {
    const now = performance.now();
    const waiting = this.#timed.reduce((total, { due }) => total + Number(due <= now), 0);
    this.#hasten(name, Math.min(count, Math.max(2 * this.#maxInFlight - waiting, 1)), now);
  }

  /** Makes probes due, and has the server go on keeping the rest. */
  async tend(): Promise<void> {
    const now = performance.now();
    for (const [name, circuit] of this.#circuits) {
      if (circuit.probeAt > now) continue;
      circuit.probeAt = Number.POSITIVE_INFINITY;
      this.#hasten(name, 1, now);
    }
    if (now < this.#tendAt) return;
    for (const { aside } of this.#circuits.values()) this.#time(aside.filter(({ due }) => due <= now));
    this.#keep(
      (one) => this.#isSafe(one, now),
      (one) => one.due > now,
    );

    // The longer it has waited, the longer it is renewed for, so a long outage costs few renewals.
    const waitOf = ({ since }: Shelved): number => this.#hold + (now - since);
    const renewed = this.#all().filter(({ until }) => until - now < this.#hold * 0.95);
    await tell(renewed, waitOf);
    for (const one of renewed) one.until = now + waitOf(one);
    let tendAt = Number.POSITIVE_INFINITY;
    for (const one of this.#all()) tendAt = Math.min(tendAt, this.#renewalOf(one), one.due > now ? one.due : tendAt);
    this.#tendAt = Math.max(tendAt, now + Math.min(SCAN, this.#hold / 10));
  }

  /** Has the server deliver up to `count` that are due, to any consumer. One that it misses comes late. */
  callIn(count: number): void {
    const now = performance.now();
    for (let left = count; left > 0 && this.anyDue; ) {
      const one = this.#timed.pop() as Shelved;
      this.#size--;
      if (!this.#isSafe(one, now)) continue;
      one.feed.stream.link.send(one.reply, nak(0));
      left--;
    }
  }

  /** Leaves them all to the server, each for its own wait. */
  async handOver(): Promise<void> {
    const now = performance.now();
    const all = this.#all().filter((one) => this.#isSafe(one, now));
    this.forget();
    await tell(all, ({ soonest }) => soonest - now);
  }

  forget(): void {
    this.#timed = [];
    this.#circuits.clear();
    this.#size = 0;
    this.#tendAt = Number.POSITIVE_INFINITY;
  }

  /** A few retries can starve nothing, and with the server they are on time whatever becomes of this process. */
  #leaveToServer(now: number, delay: number): boolean {
    if (this.#unpaced.length * 2 >= this.#maxInFlight) this.#unpaced = this.#unpaced.filter((until) => until > now);
    return this.#unpaced.length * 2 < this.#maxInFlight && this.#unpaced.push(now + delay + LINGER) > 0;
  }

  /** Once the server may have delivered it, a word from here would take it from its new holder. */
  #isSafe({ until }: Shelved, now: number): boolean {
    return until - now > this.#hold / 2;
  }

  #renewalOf({ until }: Shelved): number {
    return until - this.#hold * 0.8;
  }

  #setAside(name: string, one: Shelved): void {
    const circuit = this.#circuits.get(name) ?? { aside: [], probeAt: one.soonest };
    circuit.aside.push(one);
    circuit.probeAt = Math.min(circuit.probeAt, one.soonest);
    this.#circuits.set(name, circuit);
  }

  #hasten(name: string, count: number, now: number): void {
    const aside = this.#circuits.get(name)?.aside ?? [];
    aside.sort((a, b) => b.probes - a.probes || a.position - b.position);
    this.#time(aside.splice(-count).map((one) => ({ ...one, soonest: now, due: now })));
    if (aside.length === 0) this.#circuits.delete(name);
  }

  #time(added: readonly Shelved[]): void {
    for (const one of added) this.#timed.push(one);
    this.#sorted &&= added.length === 0;
  }

  #next(): Shelved | undefined {
    if (!this.#sorted) this.#timed.sort((a, b) => b.due - a.due || b.position - a.position);
    this.#sorted = true;
    return this.#timed.at(-1);
  }

  #keep(test: (one: Shelved) => boolean, staysAside: (one: Shelved) => boolean): void {
    this.#timed = this.#timed.filter(test);
    for (const [name, circuit] of this.#circuits) {
      circuit.aside = circuit.aside.filter((one) => test(one) && staysAside(one));
      if (circuit.aside.length === 0) this.#circuits.delete(name);
    }
    this.#size = this.#all().length;
  }

  #all(): Shelved[] {
    return this.#timed.concat([...this.#circuits.values()].flatMap(({ aside }) => aside));
  }
}

async function tell(shelved: readonly Shelved[], waitOf: (one: Shelved) => number): Promise<void> {
  const feeds = [...new Set(shelved.map(({ feed }) => feed))];
  const answers = (feed: Feed): Answer[] =>
    shelved.filter((one) => one.feed === feed).map((one) => [one.reply, nak(waitOf(one))]);
  await Promise.all(feeds.map((feed) => feed.answer(answers(feed))));
}
