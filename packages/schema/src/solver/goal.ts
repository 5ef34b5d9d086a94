import { matches } from "../shape/matches.js";
import type { Atom, Measure, Shape } from "../shape/shape.js";

/** That a value is in a shape, or that it is not. */
export interface Literal<Of extends Shape = Shape> {
  readonly shape: Of;
  readonly holds: boolean;
}

/** Literals that one value must satisfy together. */
export type Goal = readonly Literal[];

/** A goal of atoms only, each of which speaks of the kind of value that is sought. */
export type Atoms = readonly Literal<Atom>[];

export interface Found {
  readonly is: "found";
  readonly value: unknown;
  /** Set if part of the value only stands in for one that this test passes. Such a one is taken to exist. */
  readonly standsInFor?: string | undefined;
}

/** `empty` is a proof that no value satisfies the goal. */
export type Outcome = Found | { readonly is: "empty" } | { readonly is: "unknown"; readonly reason: string };

/** What the search for one kind of value may ask of the solver. */
export interface Search {
  solve(goal: Goal): Outcome;
  /** Counts work, and throws when there has been too much. */
  spend(steps: number): void;
}

export const EMPTY: Outcome = { is: "empty" };

export const inside = (shape: Shape): Literal => ({ shape, holds: true });
export const outside = (shape: Shape): Literal => ({ shape, holds: false });
export const unknown = (reason: string): Outcome => ({ is: "unknown", reason });

export function satisfies(goal: Goal, value: unknown): boolean {
  return goal.every(({ shape, holds }) => matches(shape, value) === holds);
}

/** The first value that is found. It is `empty` only if every alternative is. */
export function firstFound(alternatives: Iterable<Outcome>): Outcome {
  let result = EMPTY;
  for (const outcome of alternatives) {
    if (outcome.is === "found") return outcome;
    if (result.is === "empty") result = outcome;
  }
  return result;
}

export function firstSatisfying(goal: Goal, candidates: Iterable<unknown>): Found | undefined {
  for (const value of candidates) if (satisfies(goal, value)) return { is: "found", value };
  return undefined;
}

/** The value that `build` makes of all the parts. It is `empty` if any part is. */
export function combine(parts: Iterable<Outcome>, build: (values: unknown[]) => unknown): Outcome {
  const values: unknown[] = [];
  let undecided: Outcome | undefined;
  let standsInFor: string | undefined;
  for (const part of parts) {
    if (part.is === "empty") return part;
    if (part.is === "unknown") undecided ??= part;
    else standsInFor ??= part.standsInFor;
    values.push(part.is === "found" ? part.value : undefined);
  }
  return undecided ?? { is: "found", value: build(values), standsInFor };
}

/** Why no value was found, when none was ruled out either. */
export function undecided(atoms: Atoms, otherwise: string): Outcome {
  const labels = (holds: boolean): string[] =>
    atoms.filter((atom) => atom.holds === holds).flatMap(({ shape }) => labelsOf(shape));
  const tests = new Set([...labels(false), ...labels(true)]);
  return unknown(tests.size > 0 ? `it depends on ${[...tests].join(" and on ")}` : otherwise);
}

function labelsOf(atom: Atom): string[] {
  if (atom.op === "rewritten") return [`the checks that follow ${atom.by}`];
  return atom.op === "test" ? [atom.label] : [];
}

/** The least and the greatest size that the bounds on a count allow. */
export function sizesOf(atoms: Atoms, measure: Measure): [number, number] {
  let [min, max] = [0, Number.POSITIVE_INFINITY];
  for (const { shape, holds } of atoms) {
    if (shape.op !== "bound" || shape.measure !== measure) continue;
    const isInclusive = shape.relation.endsWith("=") === holds;
    if (shape.relation.startsWith(">") === holds)
      min = Math.max(min, isInclusive ? Math.ceil(shape.limit) : Math.floor(shape.limit) + 1);
    else max = Math.min(max, isInclusive ? Math.floor(shape.limit) : Math.ceil(shape.limit) - 1);
  }
  return [min, max];
}
