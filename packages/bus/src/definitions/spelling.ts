import { SigError } from "@sig/core";
import { type CatalogInternals, show } from "@sig/core/internal";
import { createMatcher } from "../routing/matcher.js";
import { nearestType } from "./nearest.js";

/** Where other types are allowed, only a pattern this near to a defined one is taken for a mistake. */
const TYPO = 2;

/** Makes the check that a pattern matches some type of a catalog. It throws if `isStrict`, and else warns, once. */
export function spellingCheck({ types, isOpen }: CatalogInternals, isStrict: boolean): (pattern: string) => void {
  const passed = new Set(["**", ...types]);
  const warned = new Set<string>();
  return (pattern) => {
    if (passed.has(pattern) || warned.has(pattern) || types.some(createMatcher([pattern]))) return;
    const near = nearestType(pattern, types);
    const advice = near ? `the nearest type is ${show(near.type)}` : "it has none";
    const message = `pattern ${show(pattern)} matches no definition in the catalog: ${advice}`;
    if (isStrict) throw new SigError("invalid_pattern", message, { details: { pattern, nearest: near?.type } });
    if (isOpen && (near === undefined || near.edits > TYPO)) return;
    warned.add(pattern);
    console.warn(`Sig: ${message}`);
  };
}
