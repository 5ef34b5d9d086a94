import type { Issue } from "@sig/core";

/** One way in which two schemas differ. `path` is in the data, where `*` stands for any item or any key. */
export interface CompatibilityProblem extends Issue {
  /** A whole data value that one schema was seen to accept, and the other to reject. */
  readonly example?: unknown;
}

/** What {@link checkCompatibility} answers. */
export interface CompatibilityResult {
  /** `compatible` is a proof. `unknown` means that neither a proof nor a break was found. */
  readonly verdict: "compatible" | "incompatible" | "unknown";
  /** For `incompatible` the breaks, and for `unknown` what could not be decided. At most 20 in each direction. */
  readonly problems: readonly CompatibilityProblem[];
}

export function resultOf(
  breaks: readonly CompatibilityProblem[],
  doubts: readonly CompatibilityProblem[],
): CompatibilityResult {
  if (breaks.length > 0) return { verdict: "incompatible", problems: breaks };
  return { verdict: doubts.length > 0 ? "unknown" : "compatible", problems: doubts };
}
