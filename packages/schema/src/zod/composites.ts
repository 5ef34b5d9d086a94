import {
  ANYTHING,
  all,
  among,
  any,
  bound,
  each,
  items,
  kind,
  NOTHING,
  not,
  objectOf,
  opaque,
  type Shape,
  unexpressed,
} from "../shape/shape.js";
import { exactlyOne } from "../shape/tags.js";
import { requiredOf, shortLengthsOf, takesUndefined } from "./absence.js";
import { testOf } from "./checks.js";
import { ofRefinement } from "./refinements.js";
import {
  type Def,
  defOf,
  otherKeysOf,
  propertiesOf,
  someNode,
  transforms,
  typeOf,
  type ZodNode,
} from "./reflection.js";
import { accepts, hasWireForm } from "./wire.js";

// The shapes of the Zod schemas that hold others.

export type Read = (node: unknown) => Shape;

/** A signal may have no data, and an array keeps `undefined`. A property that is `undefined` is one that is absent. */
export function orUndefined(node: unknown, read: Read): Shape {
  return takesUndefined(node as ZodNode) ? any(read(node), among([undefined])) : read(node);
}

export function ofPipe(node: ZodNode, def: Def, read: Read): Shape {
  const effect = (def.effect as Def | undefined)?.type;
  const first = (def.in ?? def.schema) as ZodNode;
  if (effect === "refinement") {
    return all(
      read(first),
      ofRefinement(def.effect as Def, first, (value) => accepts(node, value)),
    );
  }
  const isTransform = transforms(node) || [def.in, def.out].some((part) => part && typeOf(part) === "transform");
  const label = isTransform ? "a transform" : "the second schema of a pipe";
  const isPreprocess = effect === "preprocess" || typeOf(first) === "transform";
  const test = testOf(node, label);
  return unexpressed(label, isPreprocess ? opaque(test, read(def.out ?? first)) : all(read(first), test));
}

export function ofArray(def: Def, read: Read): Shape {
  // Zod 3 keeps these beside the checks.
  const [min, max, exact] = [def.minLength, def.maxLength, def.exactLength].map(
    (limit) => (limit as { value: number } | null)?.value,
  );
  const limits = [
    bound("items", ">=", min),
    bound("items", "<=", max),
    bound("items", ">=", exact),
    bound("items", "<=", exact),
  ];
  return all(kind("array"), items([], orUndefined(def.element ?? def.type, read)), ...limits);
}

export function ofTuple(node: ZodNode, def: Def, read: Read): Shape {
  const prefix = def.items as ZodNode[];
  const rest = def.rest ? orUndefined(def.rest, read) : NOTHING;
  const short = shortLengthsOf(node);
  const lengths = (short ?? []).map((length) => all(bound("items", ">=", length), bound("items", "<=", length)));
  const shape = all(
    kind("array"),
    any(bound("items", ">=", prefix.length), ...lengths),
    items(
      prefix.map((item) => orUndefined(item, read)),
      rest,
    ),
  );
  return short ? shape : opaque(testOf(node, "code that throws for an absent item"), shape);
}

const OTHER_KEYS = { strip: "unsaid", passthrough: ANYTHING, strict: NOTHING } as const;

export function ofObject(node: ZodNode, read: Read): Shape {
  const properties = Object.entries(propertiesOf(node)).map(([name, value]) => [name, read(value)] as const);
  const others = otherKeysOf(node);
  const required = requiredOf(node);
  const shape = objectOf(properties, required ?? [], typeof others === "string" ? OTHER_KEYS[others] : read(others));
  return required ? shape : opaque(testOf(node, "code that throws for an absent property"), shape);
}

export function ofRecord(node: ZodNode, def: Def, read: Read): Shape {
  const key = def.keyType as ZodNode;
  const shape = all(kind("object"), each(not(read(key)), NOTHING), each(ANYTHING, read(def.valueType)));
  if (!node._zod) return shape;
  // Zod 4 may want every key of an enum. It also reads keys as numbers, and a loose record lets other keys pass.
  const names = [...((key._zod as { values?: ReadonlySet<unknown> }).values ?? [])];
  const isText =
    typeOf(key) === "string" ||
    (["enum", "literal"].includes(typeOf(key)) && names.every((name) => typeof name === "string"));
  const required = requiredOf(node);
  const whole = all(shape, ...[...(required ?? [])].map((name): Shape => ({ op: "required", name })));
  const isExact = isText && required && !defOf(key).coerce && def.mode !== "loose";
  return isExact ? whole : opaque(testOf(node, "a record whose keys are not plain strings"), whole);
}

export function ofUnion(node: ZodNode, def: Def, read: Read): Shape {
  const options = def.options as ZodNode[];
  const branches = options.map(read);
  const tag = def.discriminator as string | undefined;
  if (tag === undefined && def.inclusive !== false) return any(...branches);
  if (tag === undefined)
    return hasWireForm(node) ? opaque(testOf(node, "an exclusive union"), any(...branches)) : exactlyOne(branches);
  // An absent tag selects by rules of Zod's own.
  const isTagged = (option: ZodNode): boolean =>
    typeOf(option) === "object" &&
    requiredOf(option)?.has(tag) === true &&
    !someNode(propertiesOf(option)[tag] as ZodNode, transforms);
  return options.every(isTagged)
    ? any(...branches)
    : opaque(testOf(node, "a union whose tag may be absent"), any(...branches));
}
