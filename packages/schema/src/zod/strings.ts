import { isAbandonedPromise } from "../promise.js";
import type { RewriteName } from "../shape/rewrites.js";
import { ANYTHING, all, rewritten, type Shape } from "../shape/shape.js";
import { shapeOfCheck } from "./checks.js";
import { isSlugify, rewriteOf } from "./fingerprint.js";
import { type Def, defOf, defOfCheck, rewrites, type ZodNode } from "./reflection.js";
import { accepts } from "./wire.js";

/**
 * What the checks of a string ask, each of the string as those before it have left it. There is no answer if one of them
 * changes it in a way that is not known.
 */
export function ofStringChecks(node: ZodNode, [check, ...later]: readonly object[]): Shape | undefined {
  if (check === undefined) return ANYTHING;
  const rest = ofStringChecks(node, later);
  if (rest === undefined) return undefined;
  const own = (): Shape => shapeOfCheck(node, check, (text) => passesAlone(node, check, text));
  if (!rewrites(check)) return all(own(), rest);
  const def = defOfCheck(check);
  if (def.format === "url") {
    if (def.normalize && rest !== ANYTHING) return undefined;
    return all(
      own(),
      rest === ANYTHING ? rest : rewritesOfUrl(check).reduceRight((result, by) => rewritten(by, result), rest),
    );
  }
  const by = rewriteOf(def);
  if (by !== undefined) return rewritten(by, rest);
  return isSlugify(def) && rest === ANYTHING ? rest : undefined;
}

/** Zod 4's releases differ in what they take out of a URL, so it is asked. */
function rewritesOfUrl(check: ZodNode): RewriteName[] {
  const payload = { value: " http://a.b/\tc", issues: [] };
  if (check._zod)
    new check._zod.constr({ type: "string", check: "string_format", format: "url" })._zod?.check?.(payload);
  const trims: RewriteName[] = payload.value.startsWith(" ") ? [] : ["trim"];
  return payload.value.includes("\t") ? trims : [...trims, "joinLines"];
}

function passesAlone(node: ZodNode, check: ZodNode, value: unknown): boolean {
  if (!check._zod) {
    const Class = node.constructor as new (def: Def) => ZodNode;
    return accepts(new Class({ ...defOf(node), checks: [check] }), value);
  }
  const payload = { value, issues: [] };
  try {
    const { when } = defOf(check) as { when?: (payload: object) => boolean };
    return (
      when?.(payload) === false || (!isAbandonedPromise(check._zod.check?.(payload)) && payload.issues.length === 0)
    );
  } catch {
    return false;
  }
}
