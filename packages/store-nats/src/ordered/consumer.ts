import { type Exchanged, exchange, Member, removed, revive } from "@sig/bus/internal";
import type { Consumer, ConsumerOptions, ExchangeRequest, ExchangeResult } from "@sig/bus/store";
import type { Stored } from "../log/message.js";
import type { Opened } from "../open.js";
import { contend } from "../server/contend.js";
import { mapInWindows } from "../server/stream.js";
import { bury, writeFailure } from "../subscription/failures.js";
import { endOf, readRecord, recordKey, type SubscriptionRecord } from "../subscription/record.js";
import { isOrdered, type OrderedRecord, StateLedger } from "./ledger.js";
import { Lookahead } from "./lookahead.js";
import { Redriven } from "./redriven.js";

/** Past this size of its state, a subscription takes on nothing new until some of what it has is settled. */
const MAX_STATE_BYTES = 256 * 1024;
/** How often to look, in case a notice was lost. */
const POLL = 60_000;
/** How often to look while the state is full, since tokens leave it with time. */
const FULL_POLL = 1000;

interface Step {
  readonly answer: Exchanged;
  readonly redriven?: Redriven;
}

/** One process's share of an ordered subscription. */
export class OrderedConsumer implements Consumer {
  readonly #store: Opened;
  readonly #record: SubscriptionRecord;
  readonly #member: Member;
  readonly #stopListening: () => void;
  #lookahead: Lookahead;
  /** When it last found that nothing was waiting to be redriven. */
  #lookedAt = Number.NEGATIVE_INFINITY;

  constructor(store: Opened, record: SubscriptionRecord, options: ConsumerOptions) {
    this.#store = store;
    this.#record = record;
    this.#lookahead = new Lookahead(store.log, record);
    this.#member = new Member(options, (selector) => ({
      // Notices can be lost, so their silence proves nothing.
      quiet: () => undefined,
      passed: () => {},
      stop: store.notices.onAppended(() => options.wake(), selector),
    }));
    this.#stopListening = store.notices.onChanged(record.id, () => {
      this.#lookedAt = Number.NEGATIVE_INFINITY;
      options.wake(true);
    });
  }

  async exchange(request: ExchangeRequest): Promise<ExchangeResult> {
    const look = request.wantProgress || performance.now() - this.#lookedAt >= POLL;
    if (look) this.#lookedAt = performance.now();
    let lookAgain = look;
    try {
      const { answer, redriven } = await contend(() => this.#step(request, look));
      lookAgain = redriven?.more ?? false;
      const records = await mapInWindows(answer.positions, async (position) =>
        this.#store.log.decode(await this.#load(position, redriven)),
      );
      return this.#member.result({ ...answer, wakeIn: Math.min(answer.wakeIn ?? POLL, POLL) }, records);
    } finally {
      if (lookAgain) this.#lookedAt = Number.NEGATIVE_INFINITY;
    }
  }

  async close(): Promise<void> {
    this.stop();
  }

  stop(): void {
    this.#member.leave();
    this.#stopListening();
  }

  /** Resolves to `undefined` if another process changed the state meanwhile. */
  async #step(request: ExchangeRequest, look: boolean): Promise<Step | undefined> {
    const { bucket, log, clock, letters, link } = this.#store;
    const { name, run } = this.#record;
    const [entry, head] = await Promise.all([readRecord(bucket, name), log.head()]);
    const record = entry?.value;
    const ended = endOf(this.#record, record);
    if (entry === undefined || record?.run !== run || !isOrdered(record)) {
      return { answer: { ...removed(request), ended: ended ?? "updated" } };
    }
    // Even a consumer that has ended frees keys, and must then find their next signals by the new patterns.
    if (!this.#lookahead.isFor(record)) this.#lookahead = new Lookahead(log, record);
    const open = !ended && entry.size < Math.min(MAX_STATE_BYTES, link.maxPayload / 4);
    // With the head at the cursor, there seems to be nothing new.
    const ledger = new StateLedger(record, this.#lookahead, await clock.now(), open ? head : record.state.cursor);

    const redriven = new Redriven(letters, log, record);
    await redriven.deleteSpent();
    const revived = look ? await redriven.takeIn(open) : [];
    const unparked = revived.filter(({ key, position }) => !record.seeks || !ledger.hasParked(key, position));
    if (unparked.length > 0) ledger.progress = await revive(ledger, unparked);
    const { answer, progress } = await exchange(ledger, this.#member.party(), request);

    await this.#recordFailures(record, ledger, redriven, request);
    const lost = new Set(answer.lost);
    for (const { kind, position } of request.outcomes) {
      if ((kind === "done" || kind === "dead") && !lost.has(position)) redriven.spend(position);
    }

    const next = ledger.close(progress, redriven.state);
    const changed = JSON.stringify(next) !== JSON.stringify(record);
    if (changed && !(await bucket.swap(recordKey(name), entry.revision, next))) return undefined;
    // A state that was full may have room now.
    const again = next.state.spent.length > 0 || (redriven.more && changed) || (!open && request.outcomes.length > 0);
    const wakeIn = again ? 0 : Math.min(answer.wakeIn ?? POLL, open ? POLL : FULL_POLL);
    const settledThrough = redriven.more && request.wantProgress ? 0 : answer.settledThrough;
    return { answer: { ...answer, wakeIn, settledThrough }, redriven };
  }

  async #recordFailures(
    record: OrderedRecord,
    { dying }: StateLedger,
    redriven: Redriven,
    { lastFailure }: ExchangeRequest,
  ): Promise<void> {
    await mapInWindows(dying, async ({ position, attempts, error }) => {
      const death = `${record.run} ${position} ${redriven.seqOf(position) ?? -(record.seeks ?? 0)}`;
      await bury(this.#store, record, death, await this.#load(position, redriven), { attempts, error });
    });
    if (lastFailure) await writeFailure(this.#store, record, lastFailure);
  }

  /** One that was deleted by hand has no encoding, and so ends as a dead letter with no bytes. */
  async #load(position: number, redriven: Redriven | undefined): Promise<Stored> {
    const stored = (await redriven?.copyOf(position)) ?? (await this.#lookahead.take(position));
    return stored ?? { position, encoding: "", body: new Uint8Array(), key: null };
  }
}
