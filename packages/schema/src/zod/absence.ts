import { isAbandonedPromise } from "../promise.js";
import { keysOf, type StandardIssue, type StandardSchema } from "../standard-schema.js";
import { type Def, defOf, propertiesOf, typeOf, type ZodNode } from "./reflection.js";
import { accepts } from "./wire.js";

// What may be left out differs between Zod's releases, so the schema is asked. That has Zod 4 compile a parser, which
// takes longer than a proof does, so the cases that are the same in every release are answered here.

const NEVER_UNDEFINED: ReadonlySet<string> = new Set(
  "string number boolean null date bigint enum object array tuple record".split(" "),
);

/** Whether it refuses `undefined`, in every release. */
export function plainlyNeedsValue(node: ZodNode): boolean {
  const [type, { coerce, innerType }] = [typeOf(node), defOf(node)];
  if (type === "nullable" || type === "readonly") return plainlyNeedsValue(innerType as ZodNode);
  return NEVER_UNDEFINED.has(type) && !coerce;
}

function isPlainlyOptional(node: ZodNode): boolean {
  const [type, { checks, innerType }] = [typeOf(node), defOf(node)];
  const isOptional = type === "optional" || (type === "default" && node._zod !== undefined);
  return isOptional && checks === undefined && plainlyNeedsValue(innerType as ZodNode);
}

export function takesUndefined(node: ZodNode): boolean {
  return !plainlyNeedsValue(node) && accepts(node, undefined);
}

/** The properties that an object or a record must have, or nothing if leaving them out makes it throw. */
export function requiredOf(node: ZodNode): Set<string> | undefined {
  const properties = typeOf(node) === "object" ? Object.entries(propertiesOf(node)) : undefined;
  const unclear = properties?.filter(([, value]) => !isPlainlyOptional(value));
  if (unclear?.every(([, value]) => plainlyNeedsValue(value))) return new Set(unclear.map(([name]) => name));
  const issues = issuesWith(node, {});
  return issues && new Set(issues.map((issue) => String(keysOf(issue)[0])));
}

/** The lengths below that of its list of items which a tuple allows, or nothing if trying one makes it throw. */
export function shortLengthsOf(tuple: ZodNode): number[] | undefined {
  const items = defOf(tuple).items as ZodNode[];
  if (!tuple._zod || !items.some(takesUndefined)) return [];
  const answers = items.map((_, length) =>
    issuesWith(tuple, Array(length).fill(null))?.every((issue) => Number(keysOf(issue)[0] ?? length) < length),
  );
  return answers.includes(undefined) ? undefined : answers.flatMap((isAllowed, length) => (isAllowed ? [length] : []));
}

/** Without the node's own checks. */
function issuesWith(node: ZodNode, value: unknown): readonly StandardIssue[] | undefined {
  const def: Def = defOf(node);
  const bare = node._zod && def.checks ? new node._zod.constr({ ...def, checks: [] }) : node;
  const result = (bare as StandardSchema)["~standard"].validate(value);
  return isAbandonedPromise(result) ? undefined : (result.issues ?? []);
}
