import type { RewriteName } from "../shape/rewrites.js";
import type { Bound, Kind, Measure } from "../shape/shape.js";

/**
 * A shape as the lock file has it. It looks like JSON Schema so that a diff is easy to read, but says what that cannot.
 * A value must meet every keyword, and one that speaks of another kind of value always holds.
 */
export type Written = boolean | Keywords;

export interface Keywords extends Partial<Record<BoundKeyword, number>> {
  readonly type?: Kind | readonly Kind[];
  /** A value that JSON lacks is `{ "bigint": "1" }`, `{ "number": "NaN" }` or `{ "undefined": "" }`. */
  readonly enum?: readonly unknown[];
  readonly multipleOf?: number;
  /** With its slashes and flags. */
  readonly pattern?: string;
  /** What a pattern or a piece of code is called in messages. */
  readonly rule?: string;
  /** The digest of code, or for a refinement the same under a name of its own. */
  readonly code?: string;
  readonly refinement?: string;
  /** The one kind of value that the code speaks of. */
  readonly on?: Kind;
  /** What a string must be once it is trimmed, say. */
  readonly after?: Partial<Record<RewriteName, Written>>;
  /** If it is there, a writer is taken to send no other, unless it is `open`. */
  readonly properties?: Readonly<Record<string, Written>>;
  readonly open?: boolean;
  /** The same, with no word on other properties. */
  readonly someProperties?: Readonly<Record<string, Written>>;
  readonly required?: readonly string[];
  readonly each?: { readonly keys: Written; readonly values: Written };
  /** By index. */
  readonly itemAt?: Readonly<Record<string, Written>>;
  readonly items?: Written;
  readonly itemsFrom?: number;
  readonly contains?: Written;
  readonly minContains?: number;
  readonly uniqueItems?: boolean;
  readonly allOf?: readonly Written[];
  readonly anyOf?: readonly Written[];
  readonly not?: Written;
  /** An index into the `parts` of the outermost shape. */
  readonly part?: number;
  readonly parts?: readonly Written[];
}

type BoundKeyword = keyof typeof BOUNDS;

/** `Units` are those of UTF-16, where `Length` counts characters. */
export const BOUNDS = {
  minimum: ["value", ">="],
  exclusiveMinimum: ["value", ">"],
  maximum: ["value", "<="],
  exclusiveMaximum: ["value", "<"],
  minLength: ["characters", ">="],
  maxLength: ["characters", "<="],
  minUnits: ["units", ">="],
  maxUnits: ["units", "<="],
  minItems: ["items", ">="],
  maxItems: ["items", "<="],
  minProperties: ["properties", ">="],
  maxProperties: ["properties", "<="],
} as const;

export const boundsByKeyword: readonly (readonly [string, readonly [Measure, Bound["relation"]]])[] =
  Object.entries(BOUNDS);
