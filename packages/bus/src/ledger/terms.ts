import { SigError } from "@sig/core";
import { show } from "@sig/core/internal";
import type { CommonOptions, ConsumerOptions } from "../store/consumer.js";
import type { SharedLimits } from "../store/limits.js";

/** What every process that shares a subscription must agree on. */
export type Terms = Pick<ConsumerOptions, "patterns" | "ordered">;

export function sameTerms(a: Terms, b: Terms): boolean {
  const { length } = a.patterns;
  return a.ordered === b.ordered && length === b.patterns.length && a.patterns.every((one, i) => one === b.patterns[i]);
}

/** Throws `subscription_conflict` if a consumer may not join a subscription that is stored with these terms. */
export function checkTerms(stored: Terms, wanted: Terms & Pick<ConsumerOptions, "name" | "update">): void {
  if (wanted.update || sameTerms(stored, wanted)) return;
  const describe = (terms: Terms): string => terms.patterns.map(show).join(", ") + (terms.ordered ? " (ordered)" : "");
  throw new SigError(
    "subscription_conflict",
    `subscription ${show(wanted.name)} is stored with ${describe(stored)}, not ${describe(wanted)}: ` +
      "pass update: true to change it, or choose another name",
    { details: { subscription: wanted.name, patterns: stored.patterns, ordered: stored.ordered } },
  );
}

/** The options that hold for all, as a text that is the same whenever they are. */
export function packCommon({ recipient, topic, perKey, shared }: CommonOptions): string {
  const limits = ({ maxInFlight, rateLimit }: SharedLimits): SharedLimits => ({
    maxInFlight,
    rateLimit: rateLimit && { ratePerSecond: rateLimit.ratePerSecond, burst: rateLimit.burst },
  });
  return JSON.stringify({
    recipient,
    topic,
    perKey: perKey && { by: perKey.by, ...limits(perKey) },
    shared: shared && limits(shared),
  });
}

export function commonOf(packed: string): CommonOptions {
  return packed === "{}" ? {} : JSON.parse(packed);
}
