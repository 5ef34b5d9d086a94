import { setTimeout as sleep } from "node:timers/promises";
import { checkTerms, sameTerms } from "@sig/bus/internal";
import type { ConsumerOptions } from "@sig/bus/store";
import { createId, SigError } from "@sig/core";
import { digest } from "../layout.js";
import { deadSubject, redrivenSubject } from "../letters.js";
import type { Opened } from "../open.js";
import { emptyState } from "../ordered/state.js";
import type { Bucket, Entry } from "../server/bucket.js";
import { contend } from "../server/contend.js";
import { TIMEOUT } from "../server/patience.js";
import { alignDurables, deleteDurables, hasDurables, holdFor } from "../unordered/durables.js";
import { settledThrough } from "./progress.js";
import { recordKey, type SubscriptionRecord } from "./record.js";

const uniqueName = (): string => digest(createId(), 16);

/** How long another process may take over the durable consumers before it is taken for dead. */
const PREPARATION = TIMEOUT + 1000;
const PREPARATION_POLL = 50;

/** Creates or updates the subscription as needed, and resolves to it. */
export function join(store: Opened, options: ConsumerOptions): Promise<SubscriptionRecord> {
  const { bucket, notices } = store;
  const key = recordKey(options.name);
  return contend(async () => {
    const entry = await readPrepared(bucket, key);
    if (entry?.value.removed) return void (await erase(store, entry));
    const stored = entry?.value;
    const record = await wanted(store, options, stored);
    if (record === stored && !stored.preparing && (stored.ordered || (await hasDurables(store, stored)))) return stored;

    const preparing = record.ordered ? undefined : true;
    const revision = await bucket.swap(key, entry?.revision ?? 0, { ...record, preparing });
    if (revision === undefined) return undefined;
    if (stored) await notices.changed(stored.id);
    if (stored && stored.run !== record.run) await deleteDurables(store, stored);
    if (!preparing) return record;
    await alignDurables(store, record).catch(async (error: unknown) => {
      // One that the server has no room for would hold the log for ever.
      if (!stored && error instanceof SigError && !error.retryable) await remove(store, options.name).catch(() => {});
      throw error;
    });
    return (await bucket.swap(key, revision, { ...record, preparing: undefined })) === undefined ? undefined : record;
  });
}

/** Waits while another process is preparing the subscription. */
async function readPrepared(bucket: Bucket, key: string): Promise<Entry<SubscriptionRecord> | undefined> {
  for (let revision = 0, since = 0; ; await sleep(PREPARATION_POLL)) {
    const entry = await bucket.read<SubscriptionRecord>(key);
    if (!entry?.value.preparing || entry.value.removed) return entry;
    if (entry.revision !== revision) [revision, since] = [entry.revision, performance.now()];
    else if (performance.now() - since > PREPARATION) return entry;
  }
}

async function wanted(
  store: Opened,
  options: ConsumerOptions,
  stored: SubscriptionRecord | undefined,
): Promise<SubscriptionRecord> {
  const { name, patterns, ordered } = options;
  const start = (id: string, version: number, after: number): SubscriptionRecord => {
    const state = ordered ? emptyState(after) : undefined;
    return { name, id, run: uniqueName(), version, patterns, ordered, after, ackWait: holdFor(options.lease), state };
  };
  if (stored === undefined) return start(uniqueName(), 1, options.after);
  checkTerms(stored, options);
  if (sameTerms(stored, options)) return stored;
  if (stored.ordered === ordered) return { ...stored, patterns, version: stored.version + 1 };
  // A durable consumer does not tell which signals it is waiting for, so the new run goes on from before the first.
  return start(stored.id, stored.version + 1, await settledThrough(store, stored));
}

/** Resolves to whether there was such a subscription. */
export function remove(store: Opened, name: string): Promise<boolean> {
  const key = recordKey(name);
  let found = false;
  return contend(async () => {
    const entry = await store.bucket.read<SubscriptionRecord>(key);
    if (entry === undefined || (found && !entry.value.removed)) return found;
    if (entry.value.removed) return erase(store, entry).then(() => found);
    found = (await store.bucket.swap(key, entry.revision, { ...entry.value, removed: true })) !== undefined;
    return undefined;
  });
}

async function erase(store: Opened, { value, revision }: Entry<SubscriptionRecord>): Promise<void> {
  await store.notices.changed(value.id);
  await deleteDurables(store, value);
  await store.letters.stream.clear(deadSubject(value.id));
  await store.letters.stream.clear(redrivenSubject(value.id));
  await store.bucket.delete(revision);
}
