import { all, among, any, each, NOTHING, not, type Shape, type Test, unexpressed } from "../shape/shape.js";
import { changesOf, changesOfProperties, withoutRefinements } from "./changes.js";
import { zodFingerprint } from "./fingerprint.js";
import { type Def, defOf, otherKeysOf, propertiesOf, typeOf, type ZodNode } from "./reflection.js";

// A refinement is given what its schema returns. So where two schemas both accept a value and return the same for it, one
// function decides alike in both, whatever else has changed between them.

const LABEL = "a refinement";

/** `check` is a check of Zod 4 or an effect of Zod 3, and it is given what `base` returns. */
export function ofRefinement(check: object, base: ZodNode | undefined, passes: Test["passes"]): Shape {
  const test = (given: () => unknown): Test => ({
    op: "test",
    label: LABEL,
    isRefinement: true,
    passes,
    identify: (name) => `${zodFingerprint(codeOf(check), name)} of ${zodFingerprint(given(), name)}`,
  });
  const seen = base && withoutRefinements(base);
  const whole = test(() => seen && changesOf(seen));
  if (!seen || typeOf(seen) !== "object" || otherKeysOf(seen) !== "strip") return unexpressed(LABEL, whole);
  // While an object has nothing to strip, it does not matter which other properties it could have had.
  const isBare = each(not(among(Object.keys(propertiesOf(seen)))), NOTHING);
  const bare = test(() => changesOfProperties(seen));
  return unexpressed(LABEL, any(all(isBare, bare), all(not(isBare), whole)));
}

/** A plain `refine` is written alike for both major versions. */
function codeOf(check: object): unknown {
  if (!("_zod" in check)) return (check as Def).refinement;
  const { fn, when } = defOf(check as ZodNode);
  return fn && !when ? ["predicate", fn] : check;
}
