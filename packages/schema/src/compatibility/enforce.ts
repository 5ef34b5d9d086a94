import { SigError } from "@sig/core";
import { printable } from "@sig/core/internal";
import { type AnyDefinition, nameOf, upcastFrom } from "../any-definition.js";
import { jsonText } from "../json-text.js";
import { checkCompatibility } from "./check.js";
import { type Direction, directionsOf } from "./level.js";
import type { CompatibilityProblem } from "./result.js";

const PROBLEMS_IN_MESSAGE = 5;
const EXAMPLE_LENGTH = 300;

/** That one version reads the data of an earlier one, or is read by it. */
export interface Claim {
  readonly earlier: AnyDefinition;
  readonly current: AnyDefinition;
  readonly direction: Direction;
}

/** All that the versions of one type, oldest first, promise each other. */
export function* claimsOf(versions: readonly AnyDefinition[]): Generator<Claim> {
  for (const [index, current] of versions.entries()) {
    for (const direction of directionsOf(current.compatibility)) {
      for (const earlier of promisedTo(versions.slice(0, index), current, direction))
        yield { earlier, current, direction };
    }
  }
}

/** Holds each version of one type, oldest first, to its declared compatibility. */
export function enforceCompatibility(versions: readonly AnyDefinition[], warn: (message: string) => void): void {
  for (const claim of claimsOf(versions)) {
    const { earlier, current, direction } = claim;
    const { verdict, problems } = checkCompatibility(earlier.schema, current.schema, direction);
    if (verdict === "compatible") continue;
    const message = `${failureOf(claim, verdict)}: ${listed(problems)}`;
    if (verdict === "unknown") warn(`@sig/schema: ${message}`);
    else {
      const details = { type: current.type, from: earlier.version, to: current.version, level: direction, problems };
      throw new SigError("incompatible_schema", `${message}. ${remedyFor(claim)}`, { details });
    }
  }
}

export function failureOf({ earlier, current, direction }: Claim, verdict: "incompatible" | "unknown"): string {
  return `${nameOf(current)} ${verdict === "unknown" ? "could not be proved" : "is not"} ${direction} compatible with ${earlier.version}`;
}

export function remedyFor({ earlier, direction }: Claim): string {
  if (direction === "forward") return "Change the schema, or declare another compatibility";
  const upcast = `add upcast: { "${earlier.version}": (old) => … }, which may return its argument if no such data was ever stored`;
  return `Change the schema, ${upcast}, or declare another compatibility`;
}

/**
 * The earlier versions, nearest first, whose data passes to or from `current` as it is. That two neighbours are
 * compatible is not enough: one version may drop a property, and the next bring its name back with another type.
 */
function* promisedTo(
  earlier: readonly AnyDefinition[],
  current: AnyDefinition,
  direction: Direction,
): Generator<AnyDefinition> {
  const later = [current];
  for (const version of earlier.toReversed()) {
    if (!directionsOf((later[0] as AnyDefinition).compatibility).includes(direction)) return;
    // What is older than a version that is upcast goes through that upcast too.
    if (direction === "backward" && later.some((each) => upcastFrom(version.version, each))) return;
    yield version;
    later.unshift(version);
  }
}

function listed(problems: readonly CompatibilityProblem[]): string {
  const lines = problems.slice(0, PROBLEMS_IN_MESSAGE).map(({ path, message, example }) => {
    if (example === undefined) return `${path}: ${message}`;
    const text = jsonText(example);
    return `${path}: ${message}, as in ${text.length > EXAMPLE_LENGTH ? `${text.slice(0, EXAMPLE_LENGTH)}…` : text}`;
  });
  if (problems.length > lines.length) lines.push(`and ${problems.length - lines.length} more`);
  return printable(lines.join("; "));
}
