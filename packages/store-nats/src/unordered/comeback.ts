import type { Outcome } from "@sig/bus/store";
import type { Opened } from "../open.js";
import { mapInWindows } from "../server/stream.js";
import type { SubscriptionRecord } from "../subscription/record.js";
import { type Claim, nameOf } from "./claim.js";
import type { Holdings } from "./holdings.js";
import { recall } from "./notes.js";
import { pardon } from "./pardons.js";
import type { Settlement } from "./settlement.js";

/**
 * Hears a consumer out on the claims that it has lost. They were not lost in a crash, and since JetStream takes an
 * acknowledgement from anyone, its successes still count. `unknown` are the positions that it has named and does not
 * hold. Resolves to the claims that it has added to the settlement.
 */
export async function comeBack(
  { bucket }: Opened,
  { run }: SubscriptionRecord,
  holdings: Holdings,
  settlement: Settlement,
  outcomes: readonly Outcome[],
  unknown: readonly number[],
): Promise<Claim[]> {
  if (holdings.unpardoned.length > 0) await pardon(bucket, run, holdings.unpardoned);
  holdings.unpardoned = [];
  if (unknown.length === 0) return [];

  const done = new Set(outcomes.filter(({ kind }) => kind === "done").map(({ position }) => position));
  const succeeded = unknown.flatMap((position) => (done.has(position) && holdings.lost.get(position)) || []);
  const late: Claim[] = [];
  for (const feed of new Set(succeeded.map((claim) => claim.feed))) {
    // The server tells no more than this of which are still unsettled. To acknowledge another is harmless.
    const { ack_floor, num_ack_pending } = await feed.info();
    const floor = num_ack_pending === 0 ? Number.POSITIVE_INFINITY : ack_floor.stream_seq;
    late.push(...succeeded.filter((claim) => claim.feed === feed && claim.pulled.seq > floor));
  }
  // Others may have written notes for them.
  await mapInWindows(late, (claim) => recall(bucket, run, claim));
  for (const claim of late) settlement.done(claim);
  const names = new Set(late.map((claim) => nameOf("", claim)));
  settlement.released.push(...holdings.all.filter((claim) => names.has(nameOf("", claim))));
  return late;
}
