import { setTimeout as sleep } from "node:timers/promises";
import { SigError } from "@sig/core";
import { deadSubject, redrivenSubject } from "../letters.js";
import type { Opened } from "../open.js";
import type { Bucket, Entry } from "../server/bucket.js";
import { contend } from "../server/contend.js";
import { TIMEOUT } from "../server/patience.js";
import { alignDurables, deleteDurables, hasDurables } from "../unordered/durables.js";
import { failureKey } from "./failures.js";
import { recordKey, type SubscriptionRecord } from "./record.js";

/** How long another process may take over the durable consumers before it is taken for dead. */
const PREPARATION = TIMEOUT + 1000;
const PREPARATION_POLL = 50;

/**
 * Replaces a subscription's record with what `change` makes of it, and brings its durable consumers into line. `change`
 * may be called again. It is given `null` if there is no such subscription, and may leave it so.
 */
export function amend<Next extends SubscriptionRecord | null>(
  store: Opened,
  name: string,
  change: (stored: SubscriptionRecord | null) => Next | Promise<Next>,
): Promise<Next> {
  const { bucket, notices } = store;
  const key = recordKey(name);
  return contend(async () => {
    const entry = await readPrepared(bucket, key);
    if (entry?.value.removed && entry.value.erasedAt === undefined) return void (await erase(store, entry));
    const stored = entry === undefined || entry.value.removed ? null : entry.value;
    const record = await change(stored);
    if (record === null) return record;
    const sameDurables = stored?.run === record.run && stored.version === record.version && !stored.preparing;
    const prepared = record.ordered || (sameDurables && (await hasDurables(store, record)));
    if (prepared && record === stored) return record;

    const revision = await bucket.swap(key, entry?.revision ?? 0, { ...record, preparing: !prepared || undefined });
    if (revision === undefined) return undefined;
    if (stored) await notices.changed(stored.id);
    if (stored && stored.run !== record.run) await deleteDurables(store, stored);
    if (prepared) return record;
    await alignDurables(store, record).catch(async (error: unknown) => {
      // One that the server has no room for would hold the log for ever.
      if (!stored && error instanceof SigError && !error.retryable) await remove(store, name).catch(() => {});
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

/** Resolves to whether there was such a subscription. */
export function remove(store: Opened, name: string): Promise<boolean> {
  const key = recordKey(name);
  let found = false;
  return contend(async () => {
    const entry = await store.bucket.read<SubscriptionRecord>(key);
    if (entry === undefined || entry.value.erasedAt !== undefined || (found && !entry.value.removed)) return found;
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
  await store.bucket.clear(failureKey(value.id));
  const erased = { ...value, state: undefined, accounts: undefined, erasedAt: Date.now() };
  await store.bucket.swap(recordKey(value.name), revision, erased);
}
