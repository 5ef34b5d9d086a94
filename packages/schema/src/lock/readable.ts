import { printable } from "@sig/core/internal";
import { type AnyDefinition, nameOf } from "../any-definition.js";
import { compare, goesBeyondJson } from "../compatibility/compare.js";
import { type Claim, failureOf, remedyFor } from "../compatibility/enforce.js";
import type { CompatibilityResult } from "../compatibility/result.js";
import { shapeOf, sideOf } from "../compatibility/side.js";
import { equalityKey } from "../json-text.js";
import { identityOf } from "../shape/identity.js";
import { bySource, digest } from "./digest.js";
import { readShape } from "./read-shape.js";
import { writeShape } from "./write-shape.js";
import type { Written } from "./written.js";

/** Something that keeps a catalog from being locked. */
export interface LockFinding {
  readonly type: string;
  readonly version: string;
  readonly verdict: "incompatible" | "unknown";
  /** What is wrong, as a sentence with no full stop. */
  readonly message: string;
  readonly problems: CompatibilityResult["problems"];
  readonly remedy: string;
  /** Changes when either of the shapes does. */
  readonly key: string;
}

/** A shape that data may be stored in. */
export interface Stored {
  readonly type: string;
  readonly version: string;
  readonly shape: Written;
  readonly isRemoved: boolean;
}

const BY_SOURCE = { strict: false, name: bySource };

const keyOf = (...shapes: readonly unknown[]): string => digest(equalityKey(shapes));

export function writtenOf({ schema }: AnyDefinition): Written {
  return writeShape(shapeOf(schema));
}

/** What a catalog would say of a claim at its start, but that code with the same source is taken to be the same. */
export function checkClaim(claim: Claim): LockFinding | undefined {
  const { earlier, current, direction } = claim;
  const [old, fresh] = [sideOf(earlier.schema, "old"), sideOf(current.schema, "new")];
  const [writer, reader] = direction === "backward" ? [old, fresh] : [fresh, old];
  // Both versions are at hand, so a refinement that differs only in what it closes over may yet be seen to break.
  const seen = compare(writer, reader, { strict: false, name: identityOf });
  const { verdict, problems } = seen.verdict === "unknown" ? compare(writer, reader, BY_SOURCE) : seen;
  if (verdict === "compatible") return undefined;
  const { type, version } = current;
  const key = keyOf(direction, writtenOf(earlier), writtenOf(current));
  return { type, version, verdict, message: failureOf(claim, verdict), problems, remedy: remedyFor(claim), key };
}

/** Whether `reader` takes all that was stored. It is `{ version }` alone if an upcast would get the data unchecked. */
export function checkStored(
  { type, version, shape, isRemoved }: Stored,
  reader: { readonly version: string; readonly definition: AnyDefinition | undefined },
): LockFinding | undefined {
  const { definition } = reader;
  const upcast = `upcast: { "${version}": (old) => … }`;
  const remedy = isRemoved
    ? `Put ${version} back, or give a later version ${upcast}`
    : `Undo the change to ${definition?.version}, and make it in a new version with an upcast`;
  if (definition === undefined) {
    const message = `what ${printable(type)} ${version} stored would go to the upcast from ${reader.version}`;
    return { type, version, verdict: "unknown", message, problems: [], remedy, key: keyOf(shape, reader.version) };
  }
  const current = sideOf(definition.schema, "current");
  const recalled = readShape(shape, current.shape());
  const locked = { name: "locked", isJson: current.isJson && !goesBeyondJson(recalled), shape: () => recalled };
  const { verdict, problems } = compare(locked, current, BY_SOURCE);
  if (verdict === "compatible") return undefined;
  const fails = verdict === "unknown" ? "could not be proved to read" : "cannot read";
  const what = definition.version === version ? "it stored before it was edited" : `${version} stored`;
  const message = `${nameOf(definition)} ${fails} what ${what}`;
  return { type, version, verdict, message, problems, remedy, key: keyOf(shape, writtenOf(definition)) };
}

export function removedType({ type, version }: Stored): LockFinding {
  const message = `${printable(type)} has been removed, so nothing reads what ${version} stored`;
  const remedy = "Put it back, or once none of its signals is stored, take it out of the lock file";
  return { type, version, verdict: "incompatible", message, problems: [], remedy, key: "" };
}
