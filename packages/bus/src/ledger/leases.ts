import type { Progress, Unsettled } from "./ledger.js";

/** A signal that a consumer holds. */
export interface Claim extends Unsettled {
  /** The key whose slot it takes under `perKey`. */
  readonly slot: string | null;
}

/** What one consumer holds. */
export interface Lease {
  readonly holder: string;
  readonly expires: number;
  readonly maxInFlight: number;
  /**
   * `emptying`: it is the one that will run suspects, once its hands are empty. `alone`: it holds one.
   * `revoked`: the subscription has been sought, and these claims only show that their handlers have not stopped.
   */
  readonly role?: "emptying" | "alone" | "revoked" | undefined;
  /** The key of a suspect that it is waiting for a slot or a token of. Nobody else gets one. */
  readonly reserves?: string | undefined;
  claims: Claim[];
}

type Packed = readonly [
  position: number,
  key: string | null,
  attempts: number,
  crashes: number,
  slot?: string | null,
  failedAt?: number | null,
  circuit?: string | null,
  probes?: number,
];

interface StoredLease extends Omit<Lease, "claims"> {
  /** Claims with no key and no past, which are nearly all: the first and last position of each run. */
  readonly runs: readonly number[];
  readonly others: readonly Packed[];
}

/** A claim on a signal that has no past. */
export function freshClaim(position: number, key: string | null, slot: string | null): Claim {
  return { position, key, attempts: 0, crashes: 0, failedAt: null, circuit: null, probes: 0, slot };
}

export function claimOn(signal: Unsettled, slot: string | null): Claim {
  const { position, key, attempts, crashes, failedAt, circuit, probes } = signal;
  return { position, key, attempts, crashes, failedAt, circuit, probes, slot };
}

export function leasesOf(progress: Pick<Progress, "leases">): Lease[] {
  const stored: StoredLease[] = JSON.parse(progress.leases);
  return stored.map(({ holder, expires, maxInFlight, role, reserves, runs, others }) => {
    const claims = others.map(unpack);
    for (let index = 0; index < runs.length; index += 2) {
      const last = runs[index + 1] as number;
      for (let position = runs[index] as number; position <= last; position++) {
        claims.push(freshClaim(position, null, null));
      }
    }
    return { holder, expires, maxInFlight, role, reserves, claims };
  });
}

function unpack(packed: Packed): Claim {
  const [position, key, attempts, crashes, slot = null, failedAt = null, circuit = null, probes = 0] = packed;
  return { position, key, attempts, crashes, failedAt, circuit, probes, slot };
}

/** Leaves out those that have nothing to say. */
export function packLeases(leases: readonly Lease[]): string {
  const kept = leases.filter(({ claims, role }) => claims.length > 0 || role === "emptying");
  return JSON.stringify(kept.map(packLease));
}

function packLease({ holder, expires, maxInFlight, role, reserves, claims }: Lease): StoredLease {
  const runs: number[] = [];
  const others: Packed[] = [];
  for (const { position, key, attempts, crashes, slot, failedAt, circuit, probes } of claims) {
    if (failedAt !== null) others.push([position, key, attempts, crashes, slot, failedAt, circuit, probes]);
    else if (slot !== null) others.push([position, key, attempts, crashes, slot]);
    else if (key !== null || attempts > 0 || crashes > 0) others.push([position, key, attempts, crashes]);
    else if (runs.at(-1) === position - 1) runs[runs.length - 1] = position;
    else runs.push(position, position);
  }
  return { holder, expires, maxInFlight, role, reserves, runs, others };
}

/** The claims that still count as unsettled signals. */
export function claimsIn(leases: readonly Lease[]): Claim[] {
  return leases.flatMap(({ role, claims }) => (role === "revoked" ? [] : claims));
}

/** The order keys that these leases hold. */
export function keysOf(leases: readonly Lease[]): (string | null)[] {
  return claimsIn(leases).map(({ key }) => key);
}

/** The lowest position that is leased, or infinity. */
export function firstLeased(leases: readonly Lease[]): number {
  return claimsIn(leases).reduce((first, { position }) => Math.min(first, position), Number.POSITIVE_INFINITY);
}
