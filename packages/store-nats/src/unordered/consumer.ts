import { removed } from "@sig/bus/internal";
import type { Consumer, ConsumerOptions, Delivery, ExchangeRequest, ExchangeResult } from "@sig/bus/store";
import type { Opened } from "../open.js";
import { writeFailure } from "../subscription/failures.js";
import { needlessThrough, reachOf } from "../subscription/reach.js";
import type { SubscriptionRecord } from "../subscription/record.js";
import { Standing } from "../subscription/standing.js";
import { type Claim, nameOf } from "./claim.js";
import { comeBack } from "./comeback.js";
import { countRedriven, holdFor, RENEW_AFTER } from "./durables.js";
import { Intake } from "./intake.js";
import { type News, Peers } from "./peers.js";
import { Reporter } from "./presence.js";
import { Turns } from "./turns.js";

/** How long what the bus does not take is kept from other processes. */
const KEEP_ASIDE = 250;
/** How long a claim may go by the subscription's `ack_wait` before it is given this consumer's own lease. */
const OWN_LEASE_AFTER = 50;
const AFTER_TROUBLE = 250;

/** One process's share of one run of an unordered subscription, on JetStream's durable consumers. */
export class UnorderedConsumer implements Consumer {
  readonly standing: Standing;
  readonly #store: Opened;
  readonly #record: SubscriptionRecord;
  readonly #options: ConsumerOptions;
  readonly #intake: Intake;
  readonly #reporter: Reporter;
  readonly #peers: Peers;
  readonly #turns = new Turns<"giveBack" | "ownLease" | "recover">(() => this.#trouble());
  readonly #removers: (() => void)[];
  #troubled = false;
  #stopped = false;

  constructor(store: Opened, record: SubscriptionRecord, options: ConsumerOptions) {
    this.#store = store;
    this.#record = record;
    this.#options = options;
    this.standing = new Standing(store.bucket, record);
    this.#reporter = new Reporter(store, record.run, options.lease);
    this.#intake = new Intake(store, record, this.standing, options, {
      arrived: (): void => {
        this.#planChores();
        this.#wake();
      },
      ended: (trouble): void => (trouble ? this.#trouble() : this.#wake()),
    });
    this.#peers = new Peers(store.notices, record.run, (news) => this.#hear(news));
    this.#removers = [
      store.link.onReconnect(() => {
        this.#intake.stop();
        // A server that has restarted may have forgotten for how long it was to keep them.
        this.#intake.shelf.forget();
      }),
      store.notices.onChanged(record.id, () => {
        this.standing.doubt();
        this.#wake(true);
      }),
      this.#peers.stop,
    ];
  }

  exchange(request: ExchangeRequest): Promise<ExchangeResult> {
    return this.#turns
      .take(() => this.#exchange(request))
      .catch(async (error: unknown) => {
        // If the subscription was removed or sought under it, that is no failure.
        await this.standing.verify().catch(() => {});
        if (this.standing.gone) return this.#gone(request);
        throw error;
      });
  }

  async close(): Promise<void> {
    if (this.#stopped) return;
    this.#stopped = true;
    this.#turns.stop();
    // What cannot be given back now comes back when its lease runs out.
    const intake = this.#intake;
    await this.#turns.take(() =>
      Promise.allSettled([intake.giveBackSpare().then(() => intake.shelf.handOver()), this.#reporter.withdraw()]),
    );
    this.stop();
  }

  /** Ends it with no word to the server. */
  stop(): void {
    this.#stopped = true;
    for (const remove of this.#removers.splice(0)) remove();
    this.#turns.stop();
    this.#intake.stop();
    this.#reporter.stop();
  }

  async #exchange(request: ExchangeRequest): Promise<ExchangeResult> {
    const standing = this.standing;
    const intake = this.#intake;
    const { holdings } = intake;
    // A dead letter of a subscription that has been removed would never be cleared away.
    const anyDead = request.outcomes.some(({ kind }) => kind === "dead");
    if (standing.doubtful || anyDead || request.wantProgress) await standing.verify();
    if (standing.gone) return this.#gone(request);
    // If the durable consumers are missing or have no leader, this says so.
    if (this.#troubled) await Promise.all(intake.feeds.map((feed) => feed.info()));
    this.#troubled = false;

    const lost = await this.#settle(request);
    const settled = request.wantProgress ? await this.#settledThrough() : undefined;
    await intake.admit();
    if (holdings.spare > 0 && standing.stale) await standing.verify();
    await (standing.open ? intake.isolate(this.#peers.takePardoned()) : intake.giveBackSpare());
    if (standing.gone) return this.#gone(request);

    const taken = holdings.take(standing.open ? request.limit : 0);
    this.#pull(request.limit - taken.length);
    if (taken.length > 0 || holdings.spare === 0) this.#turns.cancel("giveBack");
    if (holdings.spare > 0) this.#planChores();
    this.#reporter.report(Math.min(holdings.held.size, this.#options.maxInFlight), holdings.retries);
    const paceIn = await intake.pacer.afterExchange();
    // At 0 the bus comes back only once it has room, which the shelf cannot wait for.
    const moreIn = paceIn === undefined ? 0 : 1;
    const now = taken.some(({ failedAt }) => failedAt !== undefined) ? await this.#store.clock.now() : 0;
    return {
      deliveries: taken.map((claim) => this.#delivery(claim, now)),
      lost,
      wakeIn: taken.length > 0 && taken.length === request.limit ? moreIn : paceIn,
      settledThrough: settled,
      ended: standing.ended,
    };
  }

  /** The first half of an exchange. Resolves to the positions that are lost. */
  async #settle(request: ExchangeRequest): Promise<number[]> {
    const intake = this.#intake;
    const { holdings, shelf } = intake;
    const settledLate = this.#peers.takeSettled();
    if (settledLate) holdings.release(holdings.all.filter((claim) => settledLate.has(nameOf("", claim))));
    await holdings.dropLost();
    holdings.mergeRedeliveries();
    if (!shelf.empty) await shelf.tend();
    const settlement = intake.settlement();
    const unknown = settlement.apply(request, this.#options.lease);
    const pardoned = holdings.unpardoned.length > 0;
    const late = await comeBack(this.#store, this.#record, holdings, settlement, request.outcomes, unknown);
    // Before the answers, so that the messages come in the same round trip as their confirmation.
    this.#pull(request.limit);
    const { lastFailure } = request;
    await Promise.all([settlement.commit(), lastFailure && writeFailure(this.#store, this.#record, lastFailure)]);
    for (const { signal } of late) holdings.lost.delete(signal.position);

    const reopened = [...settlement.reopened];
    for (const [circuit, count] of reopened) shelf.reopen(circuit, count);
    this.#peers.tell({ reopened, settled: late.map((claim) => nameOf("", claim)), pardoned });
    const accepted = new Set(late.map(({ signal }) => signal.position));
    return unknown.filter((position) => !accepted.has(position));
  }

  #hear({ reopened, settled, pardoned }: News): void {
    for (const [circuit, count] of reopened) this.#intake.shelf.reopen(circuit, count);
    if (pardoned || settled.length > 0 || this.#intake.shelf.anyDue) this.#wake(true);
  }

  #gone(request: ExchangeRequest): ExchangeResult {
    return { deliveries: [], lost: removed(request).lost, ended: this.standing.ended };
  }

  #delivery({ signal, attempts, crashes, failedAt }: Claim, now: number): Delivery {
    const failingFor = failedAt === undefined ? undefined : Math.max(now - failedAt, 0);
    return { record: this.#store.log.decode(signal), attempts, crashes, failingFor };
  }

  #pull(room: number): void {
    if (!this.#stopped && !this.#turns.isPlanned("recover")) this.#intake.pull(room);
  }

  async #settledThrough(): Promise<number> {
    const { record } = this.standing;
    const head = await this.#store.log.head();
    const through = await needlessThrough(this.#store, record, await reachOf(this.#store, record), head);
    // A redriven signal may have any position.
    return (await countRedriven(this.#store, this.#record)) === 0 ? through : 0;
  }

  #planChores(): void {
    const hold = holdFor(this.#options.lease);
    // The bus counts a whole lease from when it is given a claim, so a claim must not wait here for more than the rest.
    const soon = (Math.min(hold, this.#record.ackWait) * RENEW_AFTER) / (1 + RENEW_AFTER);
    this.#turns.plan("giveBack", Math.min(KEEP_ASIDE, soon), this.#giveBack);
    if (hold !== this.#record.ackWait) this.#turns.plan("ownLease", Math.min(OWN_LEASE_AFTER, soon), this.#ownLease);
  }

  readonly #giveBack = async (): Promise<void> => {
    await this.#intake.giveBackSpare();
    this.#wake();
  };

  readonly #ownLease = async (): Promise<void> => {
    const { holdings } = this.#intake;
    const hold = holdFor(this.#options.lease);
    await holdings.dropLost();
    const settlement = this.#intake.settlement();
    for (const claim of holdings.all) if (claim.wait !== hold) settlement.renew(claim, hold);
    await settlement.commit();
  };

  /** The next exchange finds out what is wrong. Until then there is no pull, which would only fail again at once. */
  #trouble(): void {
    this.#troubled = true;
    this.#turns.plan("recover", AFTER_TROUBLE, () => this.#wake());
  }

  #wake(changed?: boolean): void {
    if (!this.#stopped) this.#options.wake(changed);
  }
}
