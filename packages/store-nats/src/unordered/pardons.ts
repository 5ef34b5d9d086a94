import type { Bucket } from "../server/bucket.js";
import { contend } from "../server/contend.js";
import { type Claim, nameOf } from "./claim.js";

// The server counts a delivery whose holder only stalled like one whose holder died. A holder that comes back lists its
// deliveries here, by name and number, and they are not counted as crashes. One bounded list leaves nothing to tidy up.

export type Pardon = readonly [name: string, count: number];

/** About the most that one takes as JSON. */
const PARDON_BYTES = 32;
const MAX_PARDONS = 5000;

const keyOf = (run: string): string => `pardons.${run}.latest`;

export function pardonFor(claim: Claim): Pardon {
  return [nameOf("", claim), claim.pulled.count];
}

export async function pardon(bucket: Bucket, run: string, added: readonly Pardon[]): Promise<void> {
  const room = Math.min(MAX_PARDONS, Math.floor(bucket.link.maxPayload / 2 / PARDON_BYTES));
  await contend(async () => {
    const entry = await bucket.read<Pardon[]>(keyOf(run));
    return bucket.swap(keyOf(run), entry?.revision ?? 0, [...(entry?.value ?? []), ...added].slice(-room));
  });
}

/** Takes the pardoned deliveries off the crashes of claims that have just been recalled. */
export async function applyPardons(bucket: Bucket, run: string, claims: readonly Claim[]): Promise<void> {
  if (claims.length === 0) return;
  const byName = new Map(claims.map((claim) => [nameOf("", claim), claim]));
  const pardons = (await bucket.read<Pardon[]>(keyOf(run)))?.value ?? [];
  for (const [name, count] of pardons) {
    const claim = byName.get(name);
    if (!claim?.lapses?.includes(count)) continue;
    claim.lapses = claim.lapses.filter((lapse) => lapse !== count);
    claim.crashes--;
  }
}
