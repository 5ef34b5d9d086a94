import type { Claim, Lease } from "../leases.js";

/** What the second half of an exchange gives a consumer. */
export interface Haul extends Pick<Lease, "role" | "reserves"> {
  readonly claims: readonly Claim[];
  /** When there may be more, by the subscription's clock. `null` if that takes an append or an outcome. */
  readonly moreAt: number | null;
}

export const NOTHING: Haul = { claims: [], moreAt: null };

/** How often to look again while another consumer has work, which it may hand back or die with. */
export const SHARED_POLL = 250;

export function earliest(...times: readonly (number | null)[]): number | null {
  return times.reduce((first, time) => (first === null || (time !== null && time < first) ? time : first), null);
}
