import { AckPolicy, type ConsumerInfo, DeliverPolicy } from "@nats-io/jetstream";
import { redrivenSubject } from "../letters.js";
import { filterFor } from "../log/subject.js";
import type { Opened } from "../open.js";
import { API_ERROR, ignoring } from "../server/failure.js";
import { nanoseconds } from "../server/pull.js";
import type { Stream } from "../server/stream.js";
import type { SubscriptionRecord } from "../subscription/record.js";

// An unordered subscription has two durable consumers of one name: one on the log, and one on its redriven letters.

/** A claim is renewed once it is this share of a lease old, which saves renewing every claim at every exchange. */
export const RENEW_AFTER = 0.15;
/** Each process has one pull waiting, and the server cannot change this later. */
const MAX_PROCESSES = 10_000;

/** For how long the server must hold a claim, so that it outlasts by a whole lease an exchange that did not renew it. */
export function holdFor(lease: number): number {
  return Math.ceil(lease * (1 + RENEW_AFTER));
}

/** It starts with what is safe of the subscription's name, for those who look at the server. */
export function durableName({ name, run }: SubscriptionRecord): string {
  return `${name.replace(/[^\w-]+/g, "_").slice(0, 32)}-${run}`;
}

/** The consumer on the log, or on another stream. */
export function durableInfo(
  store: Opened,
  record: SubscriptionRecord,
  stream: Stream = store.log.stream,
): Promise<ConsumerInfo | undefined> {
  return store.link
    .query(({ consumers }) => consumers.info(stream.name, durableName(record)))
    .catch(ignoring(API_ERROR.consumerNotFound));
}

/** How many redriven letters are not settled. The consumer knows, where deleted letters can come back after a crash. */
export async function countRedriven(store: Opened, record: SubscriptionRecord): Promise<number> {
  const info = await durableInfo(store, record, store.letters.stream);
  return info === undefined ? 0 : info.num_pending + info.num_ack_pending;
}

export async function hasDurables(store: Opened, record: SubscriptionRecord): Promise<boolean> {
  const streams = [store.log.stream, store.letters.stream];
  return !(await Promise.all(streams.map((stream) => durableInfo(store, record, stream)))).includes(undefined);
}

/** Creates the consumers if they are missing, and brings the filter up to date. */
export async function alignDurables(store: Opened, record: SubscriptionRecord): Promise<void> {
  const name = durableName(record);
  const align = async (stream: Stream, filter: string, after: number): Promise<void> => {
    const info = await durableInfo(store, record, stream);
    const terms = { filter_subject: stream.prefix + filter };
    if (info?.config.filter_subject === terms.filter_subject) return;
    await store.link.api(({ consumers }) =>
      info
        ? consumers.update(stream.name, name, terms)
        : consumers.add(stream.name, {
            ...terms,
            durable_name: name,
            deliver_policy: DeliverPolicy.StartSequence,
            opt_start_seq: after + 1,
            ack_policy: AckPolicy.Explicit,
            ack_wait: nanoseconds(record.ackWait),
            // The bus counts attempts and bounds what it holds. A limit here would count the retries that are waiting.
            max_deliver: -1,
            max_ack_pending: -1,
            max_waiting: MAX_PROCESSES,
          }),
    );
  };
  // Under `max_consumers`, a reader that is only being kept must not take a subscription's place.
  await store.log.release();
  await Promise.all([
    align(store.log.stream, filterFor(record.patterns), record.after),
    align(store.letters.stream, redrivenSubject(record.id), record.lettersAfter ?? 0),
  ]);
}

/** Deletes the consumers of a run, and what the bucket has about them. */
export async function deleteDurables(store: Opened, record: SubscriptionRecord): Promise<void> {
  if (record.ordered) return;
  for (const stream of [store.log.stream, store.letters.stream]) {
    await store.link
      .api(({ consumers }) => consumers.delete(stream.name, durableName(record)))
      .catch(ignoring(API_ERROR.consumerNotFound));
  }
  await store.bucket.clear(`*.${record.run}.>`);
}
