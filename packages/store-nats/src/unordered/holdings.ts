import { TransientMap } from "@sig/core/internal";
import { type Claim, hasLapsed, isSuspect, nameOf, stubOf } from "./claim.js";
import { type Pardon, pardonFor } from "./pardons.js";

/** How many lost claims are remembered, for a success that comes late. */
const MAX_LOST = 10_000;

/** Everything that the server has delivered to one consumer, from its arrival until it is settled. */
export class Holdings {
  /** Just arrived. It is not yet known whether they are wanted, or what attempts they have used. */
  arrived: Claim[] = [];
  /** Ready for the bus, which has not had room for them. */
  aside: Claim[] = [];
  /** What the bus has, by position. */
  readonly held: TransientMap<number, Claim> = new TransientMap();
  /** What the bus had and another process may have now, by position. */
  readonly lost: Map<number, Claim> = new Map();
  /** The deliveries that have run out in its hands, which the other consumers still take for crashes. */
  unpardoned: Pardon[] = [];
  /** Whether the next to be taken is one that has failed or been redriven, if there are new ones too. */
  #oldNext = false;

  /** The oldest come first. */
  get all(): Claim[] {
    return [...this.held.values()].concat(this.aside, this.arrived);
  }

  /** How many of the held have used attempts. */
  get retries(): number {
    let count = 0;
    for (const { attempts } of this.held.values()) if (attempts > 0) count++;
    return count;
  }

  get spare(): number {
    return this.arrived.length + this.aside.length;
  }

  /** Whether something must run alone before anything more is taken. */
  get isolating(): boolean {
    // What runs alone is the only one held.
    const [first] = this.held.values();
    return (first !== undefined && isSuspect(first)) || this.aside.some(isSuspect);
  }

  /** A claim may be delivered again to its own holder, as after a restart of the server. It is then still one claim. */
  mergeRedeliveries(): void {
    if (!this.arrived.some(({ familiar }) => familiar)) return;
    const known = new Map<string, Claim>();
    const replaced: Claim[] = [];
    const merged: Claim[] = [];
    for (const again of this.all) {
      const claim = known.get(nameOf("", again));
      // If it went to someone else in between, what they did with it counts, and this is a new claim.
      if (claim === undefined || again.pulled.count > claim.pulled.count + 1) {
        known.set(nameOf("", again), again);
        if (claim) replaced.push(claim);
        continue;
      }
      const { pulled, foreign, renewedAt, wait } = again;
      if (pulled.count > claim.pulled.count) this.unpardoned.push(pardonFor(claim));
      Object.assign(claim, { pulled, foreign, renewedAt, wait });
      merged.push(again);
    }
    this.release(merged);
    this.#lose(replaced);
  }

  /** JetStream takes an acknowledgement from anyone. So a lapsed claim is lost if another process has had anything since. */
  async dropLost(): Promise<void> {
    const now = performance.now();
    const lapsed = this.all.filter((claim) => hasLapsed(claim, now));
    for (const feed of new Set(lapsed.map((claim) => claim.feed))) {
      const foreign = (await feed.info()).delivered.consumer_seq - feed.received;
      this.#lose(lapsed.filter((claim) => claim.feed === feed && claim.foreign < foreign));
    }
  }

  /** Moves the first `count` that have arrived. */
  setAside(count: number): void {
    this.aside = this.aside.concat(this.arrived.splice(0, count));
  }

  /** Moves at most `limit` from aside to held. A suspect goes alone, and only into empty hands. */
  take(limit: number): Claim[] {
    const suspect = this.aside.find(isSuspect);
    const candidates = !this.isolating ? this.#inTurn(limit) : suspect && this.held.size === 0 ? [suspect] : [];
    const taken: Claim[] = [];
    for (const claim of candidates) {
      if (taken.length === limit) break;
      // A signal can be here twice, once from the log and once redriven.
      if (this.held.get(claim.signal.position) !== undefined) continue;
      this.held.set(claim.signal.position, claim);
      taken.push(claim);
    }
    this.aside = this.aside.filter((claim) => this.held.get(claim.signal.position) !== claim);
    return taken;
  }

  release(claims: readonly Claim[]): void {
    const spare = new Set<Claim>();
    for (const claim of claims) {
      if (this.held.get(claim.signal.position) === claim) this.held.delete(claim.signal.position);
      else spare.add(claim);
    }
    if (spare.size === 0) return;
    this.aside = this.aside.filter((claim) => !spare.has(claim));
    this.arrived = this.arrived.filter((claim) => !spare.has(claim));
  }

  #lose(claims: readonly Claim[]): void {
    for (const claim of claims) {
      if (this.held.get(claim.signal.position) === claim) this.lost.set(claim.signal.position, stubOf(claim));
      this.unpardoned.push(pardonFor(claim));
    }
    for (const position of this.lost.keys()) if (this.lost.size <= MAX_LOST || !this.lost.delete(position)) break;
    this.release(claims);
  }

  /** What is aside. If there is not room for it all, new signals and old ones alternate. */
  #inTurn(limit: number): readonly Claim[] {
    if (this.aside.length <= limit) return this.aside;
    const isOld = ({ redriven, attempts, failedAt }: Claim): boolean =>
      redriven || attempts > 0 || failedAt !== undefined;
    const [old, fresh] = [this.aside.filter(isOld).reverse(), this.aside.filter((one) => !isOld(one)).reverse()];
    return Array.from({ length: limit }, () => {
      this.#oldNext = !this.#oldNext;
      return (this.#oldNext ? (old.pop() ?? fresh.pop()) : (fresh.pop() ?? old.pop())) as Claim;
    });
  }
}
