import type { Issue } from "@sig/core";
import { pointer } from "@sig/core/internal";
import { kindOf } from "../shape/matches.js";
import { EVERY_KIND, JSON_KINDS, type Namer, reachableFrom, type Shape } from "../shape/shape.js";
import { inside } from "../solver/goal.js";
import { Solver } from "../solver/solver.js";
import { type Break, breaksOf } from "./breaks.js";
import { declaredBy } from "./declared.js";
import { isPlainlyWithin } from "./plainly.js";
import { type CompatibilityProblem, type CompatibilityResult, resultOf } from "./result.js";
import type { Side } from "./side.js";

/** What a comparison assumes. */
export interface Terms {
  /** Whether a writer may send properties that it does not declare. */
  readonly strict: boolean;
  /** Functions that it calls the same count as the same. */
  readonly name: Namer;
}

const MAX_PROBLEMS = 20;

/** Proves that `reader` accepts all that `writer` does, or finds a value for which it does not. */
export function compare(writer: Side, reader: Side, terms: Terms): CompatibilityResult {
  try {
    const isAlike = writer.isJson || !reader.isJson;
    if (isAlike && isPlainlyWithin(writer.shape(), reader.shape(), terms.strict, terms.name)) return resultOf([], []);
    return search(writer, reader, terms);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return resultOf([], [{ path: "#", message: `cannot compare schemas this large: ${error.message}` }]);
  }
}

/** {@link compare}, with no short cut. */
export function search(writer: Side, reader: Side, { strict, name }: Terms): CompatibilityResult {
  const [sent, wanted] = [writer.shape(), reader.shape()];
  const written = strict ? [sent] : [sent, declaredBy(sent, wanted)];
  const solver = new Solver([...written, wanted], writer.isJson ? JSON_KINDS : EVERY_KIND, name);
  const breaks = new Map<string, CompatibilityProblem>();
  const doubts = new Map<string, CompatibilityProblem>();
  const doubt = (path: string, reason: string): unknown => {
    const message = `cannot tell whether the ${reader.name} schema accepts all that the ${writer.name} one does: ${reason}`;
    return doubts.set(path, { path, message });
  };

  for (const found of breaksOf(written.map(inside), wanted, solver)) {
    const problem = confirmed(found, writer, reader);
    if (typeof problem === "string") doubt(pointer(found.path), problem);
    else if (!breaks.has(problem.path)) breaks.set(problem.path, problem);
    if (breaks.size === MAX_PROBLEMS) break;
  }
  if (doubts.size === 0 && !writer.isJson && reader.isJson && goesBeyondJson(sent))
    doubt("#", "only one of them knows values that are not JSON");
  return resultOf([...breaks.values()], [...doubts.values()].slice(0, MAX_PROBLEMS));
}

/** Runs a value through the real validators. Gives the reason for doubt if they do not bear it out. */
function confirmed({ path, outcome }: Break, writer: Side, reader: Side): CompatibilityProblem | string {
  if (outcome.is === "unknown") return outcome.reason;
  const { value, standsInFor } = outcome;
  const own = writer.issuesOf?.(value) ?? [];
  const isValid = writer.issuesOf ? own.length === 0 : standsInFor === undefined;
  const issues = reader.issuesOf?.(value).filter((issue) => !own.some((other) => leadsTo(issue.path, other.path)));
  const issue = isValid || standsInFor !== undefined ? closest(issues ?? [], pointer(path)) : undefined;
  if (issue === undefined)
    return standsInFor
      ? `it depends on ${standsInFor}`
      : "a value was built to break it, and the validators do not bear that out";
  const message = `the ${reader.name} schema rejects what the ${writer.name} one allows: ${issue.message}`;
  if (isValid) return { path: issue.path, message, example: structuredClone(value) };
  return { path: issue.path, message: `${message} (there is no example, since none was found for ${standsInFor})` };
}

/** Whether the first path leads to the second, or they are the same. */
function leadsTo(first: string, second: string): boolean {
  const [a, b] = [first.split("/"), second.split("/")];
  return a.length <= b.length && a.every((step, index) => step === b[index] || step === "*" || b[index] === "*");
}

/** A value that breaks one demand may break others too. */
function closest(issues: readonly Issue[], place: string): Issue | undefined {
  const isAlong = ({ path }: Issue): boolean => leadsTo(path, place) || leadsTo(place, path);
  return issues.find(({ path }) => path === place) ?? issues.find(isAlong) ?? issues[0];
}

export function goesBeyondJson(shape: Shape): boolean {
  const kinds = [...reachableFrom(shape)].flatMap((part) =>
    part.op === "kind" ? part.kinds : part.op === "enum" ? [...part.values].map(kindOf) : [],
  );
  return kinds.some((kind) => !JSON_KINDS.includes(kind));
}
