import type { Progress, Unsettled } from "./ledger.js";

/** What one consumer holds, as it is stored. */
export interface Lease {
  readonly holder: string;
  readonly expires: number;
  readonly maxInFlight: number;
  /** Claims with no key, attempts or crashes, which are nearly all: the first and last position of each run. */
  readonly runs: readonly number[];
  readonly others: readonly (readonly [position: number, key: string | null, attempts: number, crashes: number])[];
}

export const NO_LEASES = "[]";

export function leasesOf(progress: Pick<Progress, "leases">): Lease[] {
  return JSON.parse(progress.leases) as Lease[];
}

export function claimsOf(lease: Lease): Unsettled[] {
  const claims = lease.others.map(([position, key, attempts, crashes]) => ({ position, key, attempts, crashes }));
  for (let index = 0; index < lease.runs.length; index += 2) {
    for (let position = lease.runs[index] as number; position <= (lease.runs[index + 1] as number); position++) {
      claims.push({ position, key: null, attempts: 0, crashes: 0 });
    }
  }
  return claims;
}

export function packClaims(claims: readonly Unsettled[]): Pick<Lease, "runs" | "others"> {
  const runs: number[] = [];
  const others: Lease["others"][number][] = [];
  for (const { position, key, attempts, crashes } of claims) {
    if (key !== null || attempts > 0 || crashes > 0) others.push([position, key, attempts, crashes]);
    else if (runs.at(-1) === position - 1) runs[runs.length - 1] = position;
    else runs.push(position, position);
  }
  return { runs, others };
}

/** The keys that these leases hold. */
export function keysOf(leases: readonly Lease[]): (string | null)[] {
  return leases.flatMap((lease) => lease.others.map(([, key]) => key));
}

/** The highest position with nothing at or below it that is unread or leased. Waiting signals may still be there. */
export function releasedThrough(progress: Pick<Progress, "cursor" | "leases">): number {
  return leasesOf(progress)
    .flatMap(claimsOf)
    .reduce((through, claim) => Math.min(through, claim.position - 1), progress.cursor);
}

/** For stats: how many signals are leased, and how many of those a live consumer has a slot for. */
export function countLeased(progress: Pick<Progress, "leases">, now: number): { leased: number; inFlight: number } {
  const counts = { leased: 0, inFlight: 0 };
  for (const lease of leasesOf(progress)) {
    const { length } = claimsOf(lease);
    counts.leased += length;
    if (lease.expires > now) counts.inFlight += Math.min(length, lease.maxInFlight);
  }
  return counts;
}
