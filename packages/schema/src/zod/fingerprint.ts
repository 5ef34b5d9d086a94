import { closedOver } from "../shape/closure.js";
import { fingerprint } from "../shape/fingerprint.js";
import { REWRITES, type RewriteName } from "../shape/rewrites.js";
import type { Namer } from "../shape/shape.js";
import { constantOf, defaultOf } from "./defaults.js";
import { type Def, defOf, isZodNode, propertiesOf, targetOf, typeOf, type ZodNode } from "./reflection.js";

// Zod makes a new function at each call of many of its built-ins. Each is known here by its source, and stands for what it does.

/** These change messages or encoding, or repeat what is elsewhere in the definition. */
const IGNORED: ReadonlySet<string> = new Set(
  "error errorMap message description optionsMap reverseTransform defaultValue".split(" "),
);

const STRING_METHOD = /^\(?(\w+)\)? ?=> ?\1\.(trim|toLowerCase|toUpperCase|normalize)\(\w*\)$/;
const SLUGIFY = /^\(input\) => util\w*\.slugify\(input\)$/;
const REGEX_TEST = /^\(?(\w+)\)? ?=> ?\w+\.test\(\1\)$/;
const STRINGBOOL = /expected: ?"stringbool"/;

/** Zod's functions that only pass a value on to a user's. Each pattern finds the variable that holds that one. */
const WRAPPERS: readonly (readonly [role: string, mention: RegExp])[] = [
  // Zod 3's `refine` and `custom`.
  [
    "predicate",
    /^[^{]*\{\s*(?:const|let) \w+ ?= ?(\w+)\(\w+\)[;,](?=[\s\S]*(?:typeof Promise|fatal))[\s\S]*instanceof Promise/,
  ],
  ["superRefine", /^[^{]*\{?[^{]*\.addIssue ?=[^=][\s\S]*\b(\w+)\((\w+)\.value, ?\2\)/],
  ["instanceof", /^\(?\w+\)? ?=> ?\w+ instanceof (\w+)$/],
];

/** Text that two nodes, or two values that hold nodes, share only if they behave alike. */
export function zodFingerprint(root: unknown, name: Namer): string {
  return fingerprint(root, (value) => (isZodNode(value) ? ofNode(value) : ofFunction(value)), name);
}

/** What a check of either major version does to a string, if that is one of the known rewrites. */
export function rewriteOf({ kind, tx }: Def): RewriteName | undefined {
  const method = kind ?? STRING_METHOD.exec(String(tx))?.[2];
  if (method === "trim" || method === "toLowerCase" || method === "toUpperCase") return method;
  if (method !== "normalize") return undefined;
  // Each form makes something else of this.
  const probe = "\u1e9b\u0323";
  const given = (tx as (text: string) => string)(probe);
  return (["NFC", "NFD", "NFKC", "NFKD"] as const).find((form) => REWRITES[form].apply(probe) === given);
}

export function isSlugify({ tx }: Def): boolean {
  return SLUGIFY.test(String(tx));
}

/** Whether a format's function does nothing but try its pattern. */
export function isPatternAlone({ fn, pattern }: Def): boolean {
  return pattern instanceof RegExp && REGEX_TEST.test(String(fn));
}

function ofNode(node: ZodNode): object {
  const type = typeOf(node);
  const def = defOf(node);
  const kept = Object.keys(def).filter((key) => !IGNORED.has(key));
  const parts = Object.fromEntries(kept.map((key) => [key, def[key]]));
  // Zod 3's checks are plain objects, with their messages in them.
  if (!node._zod && Array.isArray(def.checks)) parts.checks = def.checks.map((check) => ({ ...check, message: 0 }));
  if (type === "object") parts.shape = { ...propertiesOf(node) };
  if (type === "lazy") parts.getter = targetOf(node);
  if (type === "default" || type === "prefault") parts.defaultValue = defaultOf(node);
  if (type === "catch") parts.catchValue = constantOf(def.catchValue as () => unknown);
  // The code of `superRefine` and `check` is not in the definition.
  if (type === "custom" && !def.fn) parts.check = node._zod?.check;
  if (type === "custom" && node._zod?.bag?.Class) parts.fn = ["instanceof", node._zod.bag.Class];
  if (type !== "custom") parts.when = undefined;
  if (def.tx) parts.tx = rewriteOf(def) ?? (isSlugify(def) ? "slugify" : def.tx);
  if (isPatternAlone(def)) parts.fn = undefined;
  return parts;
}

function ofFunction(code: object): unknown {
  if (typeof code !== "function") return undefined;
  if (STRINGBOOL.test(String(code))) return wordsOf(code as StringBool);
  for (const [role, mention] of WRAPPERS) {
    const inner = closedOver(code, mention);
    if (inner) return [role, inner];
  }
  return undefined;
}

type StringBool = (word: string, payload: { issues: { values?: string[] }[] }) => unknown;

/** A `stringbool` lists its words when it refuses one. Each is given here with what it means, in both cases. */
function wordsOf(read: StringBool): unknown {
  const payload: Parameters<StringBool>[1] = { issues: [] };
  read("\0", payload);
  const meaning = (word: string): unknown => read(word, { issues: [] });
  return payload.issues[0]?.values?.map((word) => [
    word,
    ...[word, word.toUpperCase(), word.toLowerCase()].map(meaning),
  ]);
}
