import { setTimeout as sleep } from "node:timers/promises";
import { checkTerms, type Ledger, type Progress, packCommon, rearrange, sameTerms, seek } from "@sig/bus/internal";
import type { ConsumerOptions } from "@sig/bus/store";
import { createId } from "@sig/core";
import { digest } from "../layout.js";
import { redrivenSubject } from "../letters.js";
import type { Opened } from "../open.js";
import { isOrdered, type OrderedRecord, StateLedger } from "../ordered/ledger.js";
import { Lookahead } from "../ordered/lookahead.js";
import { emptyState } from "../ordered/state.js";
import { holdFor } from "../unordered/durables.js";
import { amend } from "./amend.js";
import { reachOf } from "./reach.js";
import type { SubscriptionRecord } from "./record.js";
import { FRESH_FOR } from "./standing.js";

const uniqueName = (): string => digest(createId(), 16);

/** Creates or updates the subscription as needed, and resolves to it. */
export function join(store: Opened, options: ConsumerOptions): Promise<SubscriptionRecord> {
  const { name, patterns, ordered } = options;
  const common = packCommon(options);
  const run = (after: number): Omit<SubscriptionRecord, "name" | "id" | "version"> => {
    const state = ordered ? emptyState(after) : undefined;
    const ackWait = holdFor(options.lease);
    return { run: uniqueName(), patterns, ordered, common, after, ackWait, state, accounts: undefined };
  };
  return amend(store, name, async (stored) => {
    if (stored === null) return { name, id: uniqueName(), version: 1, ...run(options.after) };
    checkTerms(stored, options);
    const version = stored.version + (sameTerms(stored, options) ? 0 : 1);
    if (version === stored.version && common === (stored.common ?? "{}")) return stored;
    // A durable consumer does not tell which signals it is waiting for, so the new run goes on from before the first.
    if (stored.ordered !== ordered) return { ...stored, version, ...run((await reachOf(store, stored)).settled) };
    const released = isOrdered(stored) ? await steer(store, stored, (ledger) => rearrange(ledger, options)) : stored;
    return { ...released, version, patterns, common };
  });
}

/** Resolves to whether there is such a subscription. */
export async function setPaused(store: Opened, name: string, paused: boolean): Promise<boolean> {
  const record = await amend(store, name, (stored) => stored && { ...stored, paused });
  // The claims of an unordered one do not go through its record, and the notice may be late or lost.
  if (paused && record !== null && !record.ordered) await sleep(FRESH_FOR);
  return record !== null;
}

/** Resolves to whether there is such a subscription. */
export async function seekTo(store: Opened, name: string, after: number): Promise<boolean> {
  const { stream } = store.letters;
  const sought = await amend(store, name, async (stored) => {
    if (stored === null) return null;
    const lettersAfter = (await stream.info()).state.last_seq;
    const moved = { after, lettersAfter, seeks: (stored.seeks ?? 0) + 1 };
    // A durable consumer cannot be moved, so a new run has new ones.
    if (!isOrdered(stored)) return { ...stored, ...moved, run: uniqueName() };
    const next = await steer(store, stored, (ledger) => seek(ledger, after));
    return { ...next, ...moved, state: { ...next.state, redriven: [], redrivenThrough: lettersAfter } };
  });
  if (sought === null) return false;
  if (sought.lettersAfter > 0) await stream.clear(redrivenSubject(sought.id), sought.lettersAfter);
  return true;
}

async function steer(
  { log, clock }: Opened,
  record: OrderedRecord,
  change: (ledger: Ledger) => Promise<Progress>,
): Promise<OrderedRecord> {
  const ledger = new StateLedger(record, new Lookahead(log, record), await clock.now(), record.state.cursor);
  return ledger.close(await change(ledger));
}
