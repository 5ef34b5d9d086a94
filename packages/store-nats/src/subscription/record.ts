import { commonOf, type Selector, sameTerms, type Terms } from "@sig/bus/internal";
import type { ExchangeResult } from "@sig/bus/store";
import { digest } from "../layout.js";
import type { Accounts, OrderedState } from "../ordered/state.js";
import type { Bucket, Entry } from "../server/bucket.js";

/** Well beyond the two minutes in which a server writes its index. */
const ERASED_FOR = 600_000;

/** A subscription, as the bucket has it. */
export interface SubscriptionRecord extends Terms {
  readonly name: string;
  /** Names its dead letters. A subscription that is removed and made again has another. */
  readonly id: string;
  /** Names its durable consumers and notes. It changes when `ordered` does, or an unordered one is sought. */
  readonly run: string;
  /** From 1, and one more with each update. */
  readonly version: number;
  /** Where this run started, or where it was last sought to. */
  readonly after: number;
  /** How often it has been sought, and the last of the letters at that time. Earlier redriven ones are dropped. */
  readonly seeks?: number | undefined;
  readonly lettersAfter?: number | undefined;
  readonly paused?: boolean | undefined;
  /** Its `CommonOptions`, as `packCommon` writes them. */
  readonly common?: string | undefined;
  /** The `ack_wait` of its durable consumers, in milliseconds. */
  readonly ackWait: number;
  /** Present if it is ordered. */
  readonly state?: OrderedState | undefined;
  readonly accounts?: Accounts | undefined;
  /**
   * The process that wrote this is creating or changing its durable consumers, and no other may. If two create the same
   * one at once, a 2.9 cluster gives it two groups of replicas.
   */
  readonly preparing?: true | undefined;
  /** Its removal has begun. Whoever finds it so finishes that. */
  readonly removed?: true;
  /**
   * When that was finished. The record stays for a while, because a server that is killed soon after a key is deleted
   * can bring back the value before the last.
   */
  readonly erasedAt?: number;
}

export function recordKey(name: string): string {
  return `subscription.${digest(name, 22)}`;
}

/** `undefined` if there is no such subscription. */
export async function readRecord(bucket: Bucket, name: string): Promise<Entry<SubscriptionRecord> | undefined> {
  const entry = await bucket.read<SubscriptionRecord>(recordKey(name));
  return entry?.value.removed ? undefined : entry;
}

export async function listRecords(bucket: Bucket): Promise<SubscriptionRecord[]> {
  const entries = await bucket.list<SubscriptionRecord>("subscription.*");
  for (const { value, revision } of entries) {
    if (Math.abs(Date.now() - (value.erasedAt ?? Date.now())) > ERASED_FOR) bucket.delete(revision).catch(() => {});
  }
  return entries.map(({ value }) => value).filter(({ removed }) => !removed);
}

export function selectorOf({ patterns, common = "{}" }: SubscriptionRecord): Selector {
  const { recipient, topic } = commonOf(common);
  return { patterns, recipient, topic };
}

/** What has become of the subscription that a consumer joined. */
export function endOf(joined: SubscriptionRecord, current: SubscriptionRecord | undefined): ExchangeResult["ended"] {
  if (current?.id !== joined.id) return "removed";
  return sameTerms(current, joined) ? undefined : "updated";
}
