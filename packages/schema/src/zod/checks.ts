import { sampleOf } from "../shape/samples.js";
import {
  ANYTHING,
  all,
  bound,
  type Measure,
  matching,
  opaque,
  type Shape,
  type Test,
  unexpressed,
} from "../shape/shape.js";
import { isPatternAlone, zodFingerprint } from "./fingerprint.js";
import { ofRefinement } from "./refinements.js";
import { type Def, defOfCheck, typeOf, type ZodNode } from "./reflection.js";
import { accepts } from "./wire.js";

// A check is put in the checker's own terms only where those say exactly what Zod does. Any other stays a test.

const PLAIN_TYPES: ReadonlySet<string> = new Set(["string", "number", "boolean", "date", "bigint"]);

/** Zod 4's formats that are nothing but their pattern. */
const PATTERN_FORMATS: ReadonlySet<unknown> = new Set(
  "uuid guid email datetime date time duration ipv4 cuid cuid2 ulid nanoid xid ksuid e164 lowercase uppercase".split(
    " ",
  ),
);

const INTEGER_RANGES: Readonly<Record<string, readonly [number, number]>> = {
  safeint: [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER],
  int32: [-(2 ** 31), 2 ** 31 - 1],
  uint32: [0, 2 ** 32 - 1],
};

/** A test that runs a whole node. `part` is all that its outcome depends on, given that the rest of the node passes. */
export function testOf(node: ZodNode, label: string, part: object = node): Test {
  const identify: Test["identify"] = (name) => `${typeOf(node)} ${zodFingerprint(part, name)}`;
  return { op: "test", identify, label, passes: (value) => accepts(node, value) };
}

/** `passes` runs the check: by default with the whole node. */
export function shapeOfCheck(
  node: ZodNode,
  check: object,
  passes: Test["passes"] = (value) => accepts(node, value),
): Shape {
  const type = typeOf(node);
  const def = defOfCheck(check);
  const name = String(def.format ?? def.check ?? def.kind);
  // A format that is its own check has the other checks in its definition too.
  const alone = (): object => (check === node || !node._zod ? { ...def, checks: 0, error: 0, message: 0 } : check);
  const test = (label: string): Test => ({ ...testOf(node, label, PLAIN_TYPES.has(type) ? alone() : node), passes });
  // A string's checks are each given the string as it then is.
  if (def.check === "custom") return ofRefinement(check, type === "string" ? undefined : node, passes);
  const known =
    type === "number"
      ? ofNumber(name, def, test)
      : type === "string" || type === "array"
        ? ofLength(node, check, name, def)
        : undefined;
  if (known) return known;
  if (type !== "string" || def.check === "property")
    return unexpressed(`the check ${name} of a ${type}`, test(`the check ${name}`));
  return ofString(name, def, test);
}

function ofNumber(name: string, def: Def, test: (label: string) => Test): Shape | undefined {
  const value = def.value as number;
  const range = INTEGER_RANGES[name];
  if (range) return all({ op: "multiple", step: 1 }, bound("value", ">=", range[0]), bound("value", "<=", range[1]));
  if (name === "int") return { op: "multiple", step: 1 };
  if (name === "finite" || name === "float64") return ANYTHING;
  if (name === "float32") return test("the range of float32");
  if (!Number.isFinite(value)) return undefined;
  if (name === "min" || name === "greater_than") return bound("value", def.inclusive ? ">=" : ">", value);
  if (name === "max" || name === "less_than") return bound("value", def.inclusive ? "<=" : "<", value);
  // Zod allows for rounding, by a rule that differs between its releases.
  const isStep = (name === "multipleOf" || name === "multiple_of") && value > 0;
  return isStep
    ? opaque({ ...test(`Zod's multipleOf(${value})`), kind: "number" }, { op: "multiple", step: value })
    : undefined;
}

function ofLength(node: ZodNode, check: object, name: string, def: Def): Shape | undefined {
  const side = /^(min|max|length)(?:_length|_equals)?$/.exec(name)?.[1];
  if (side === undefined) return undefined;
  const limit = (def.value ?? def.minimum ?? def.maximum ?? def.length) as number;
  const measure = typeOf(node) === "array" ? "items" : unitOf(check, side);
  return all(
    side === "max" ? ANYTHING : bound(measure, ">=", limit),
    side === "min" ? ANYTHING : bound(measure, "<=", limit),
  );
}

const units = new WeakMap<object, Measure>();

/** Zod counts UTF-16 units, and only later releases of Zod 4 count characters. So it is asked. */
function unitOf({ _zod }: ZodNode, side: string): Measure {
  if (!_zod) return "units";
  const known = units.get(_zod.constr);
  if (known) return known;
  const payload = { value: "\u{1f600}", issues: [] };
  new _zod.constr({ minimum: 2, maximum: 1, length: 1 })._zod?.check?.(payload);
  const unit = (payload.issues.length === 0) === (side === "min") ? "units" : "characters";
  units.set(_zod.constr, unit);
  return unit;
}

function ofString(name: string, def: Def, test: (label: string) => Test): Shape {
  const literal = (text: unknown): string => String(text).replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  const pattern = (def.pattern ?? def.regex) as RegExp | undefined;
  const sample = sampleOf(name);
  if (pattern && isPatternAlone(def)) return { ...matching(pattern, sample), label: `the format ${name}` };
  if (def.fn) return unexpressed(`the format ${name}`, { ...test(`the format ${name}`), kind: "string" });
  if (name === "regex" && pattern) {
    const lost = pattern.flags.replace(/[dgu]/g, "");
    return lost ? unexpressed(`the flag ${lost} of the pattern ${pattern}`, matching(pattern)) : matching(pattern);
  }
  if (PATTERN_FORMATS.has(name) && pattern) return { ...matching(pattern, sample), label: `Zod's ${name} format` };
  if (name === "startsWith" || name === "starts_with")
    return matching(new RegExp(`^${literal(def.prefix ?? def.value)}`));
  if (name === "endsWith" || name === "ends_with") return matching(new RegExp(`${literal(def.suffix ?? def.value)}$`));
  if (name === "includes" && !def.position) return matching(new RegExp(literal(def.includes ?? def.value)));
  return { ...test(`Zod's ${name} format`), kind: "string", sample: sample ?? pattern };
}
