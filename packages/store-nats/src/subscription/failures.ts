import { setTimeout as sleep } from "node:timers/promises";
import type { ErrorData, SubscriptionCounts } from "@sig/bus/store";
import { shorten } from "../letters.js";
import type { Stored } from "../log/message.js";
import type { Opened } from "../open.js";
import type { SubscriptionRecord } from "./record.js";

/** How long an exchange waits for the search among earlier dead letters, which then goes on by itself. */
const SEARCH = 1000;

interface Failure {
  readonly error: ErrorData;
  readonly at: number;
}

export const failureKey = (id: string): string => `failure.${id}`;

/** Stores a dead letter. After a seek, its signal may have one already, which then goes. */
export async function bury(
  { letters }: Opened,
  { id, name, seeks }: SubscriptionRecord,
  death: string,
  signal: Stored,
  facts: { readonly attempts: number; readonly error: ErrorData },
): Promise<void> {
  await letters.add(id, death, signal, { subscription: name, ...facts });
  if (seeks) await Promise.race([letters.dropSuperseded(id), sleep(SEARCH, undefined, { ref: false })]);
}

/** It is only for `stats`, so a failure to write it holds nothing up. */
export async function writeFailure(store: Opened, { id }: SubscriptionRecord, error: ErrorData): Promise<void> {
  const fits = Buffer.byteLength(JSON.stringify(error)) < store.link.maxPayload / 2;
  await store.clock
    .now()
    .then((at) => store.bucket.write(failureKey(id), { error: fits ? error : shorten(error), at } satisfies Failure))
    .catch(() => {});
}

export async function readFailure(
  store: Opened,
  { id }: SubscriptionRecord,
): Promise<SubscriptionCounts["lastFailure"]> {
  const failure = (await store.bucket.read<Failure>(failureKey(id)))?.value;
  return failure && { error: failure.error, at: new Date(failure.at) };
}
