import { kindOf } from "../shape/matches.js";
import { type Atom, bound, type Kind, type Test } from "../shape/shape.js";
import { solveArray } from "./array.js";
import type { Branch } from "./branch.js";
import {
  type Atoms,
  EMPTY,
  firstSatisfying,
  type Literal,
  type Outcome,
  type Search,
  satisfies,
  sizesOf,
  undecided,
} from "./goal.js";
import { solveNumber } from "./number.js";
import { solveObject } from "./object.js";
import { solveString } from "./string.js";
import { variantsOf } from "./variants.js";

const MAX_VARIANTS = 100;

const isTest = (literal: Literal<Atom>): literal is Literal<Test> => literal.shape.op === "test";

/** A value of one kind for the atoms of a branch, whatever its choices. */
export function solveAtoms(kind: Kind, branch: Branch, search: Search): Outcome {
  const { atoms } = branch;
  let outcome = build(kind, atoms, search);
  // That a recalled test refuses every value proves nothing.
  const certain = atoms.filter((atom) => !isTest(atom) || !atom.shape.isRecalled);
  if (outcome.is === "empty" && certain.length < atoms.length && build(kind, certain, search).is !== "empty") {
    outcome = undecided(atoms, "");
  }
  if (outcome.is !== "unknown") return outcome;
  return firstSatisfying(atoms, branch.examples) ?? standIn(kind, atoms, search) ?? outcome;
}

function build(kind: Kind, atoms: Atoms, search: Search): Outcome {
  const listed = atoms.find(({ shape, holds }) => holds && shape.op === "enum")?.shape;
  if (listed?.op === "enum") {
    search.spend(listed.values.size);
    const values = [...listed.values].filter((value) => kindOf(value) === kind);
    return firstSatisfying(atoms, values) ?? EMPTY;
  }
  const some = (...candidates: unknown[]): Outcome =>
    firstSatisfying(atoms, candidates) ?? undecided(atoms, "it depends on a value that is not JSON");
  switch (kind) {
    case "null":
      return firstSatisfying(atoms, [null]) ?? EMPTY;
    case "boolean":
      return firstSatisfying(atoms, [true, false]) ?? EMPTY;
    case "number":
      return solveNumber(atoms, search);
    case "string":
      return solveString(atoms, search);
    case "date":
      return some(...["2026-01-01", "1970-01-01", "9999-12-31", "0000-01-01"].map((day) => new Date(day)));
    case "bigint":
      return some(1n, 0n, -1n, 10n ** 30n, -(10n ** 30n));
    case "other":
      return some(new Map(), new Set(), new Uint8Array());
    default:
      return buildNested(kind, atoms, search);
  }
}

/** An object or an array is built with no regard to the tests. If they refuse it, fuller ones and their variants are tried. */
function buildNested(kind: "array" | "object", atoms: Atoms, search: Search): Outcome {
  const solve = kind === "array" ? solveArray : solveObject;
  const least = solve(atoms, search);
  const tests = atoms.filter(isTest);
  if (least.is !== "found" || tests.length === 0) return least;
  if (least.standsInFor !== undefined) return undecided(atoms, "");
  if (satisfies(tests, least.value)) return least;
  const fuller = additions(kind, atoms).map((shape) => solve([...atoms, { shape, holds: true }], search));
  const values = [least, ...fuller].flatMap((outcome) => (outcome.is === "found" ? [outcome.value] : []));
  const candidates = [...values, ...values.flatMap((value) => [...variantsOf(value)])].slice(0, MAX_VARIANTS);
  search.spend(candidates.length * atoms.length);
  return firstSatisfying(atoms, candidates) ?? undecided(atoms, "");
}

/** Each asks for one more item or property than there must be. */
function additions(kind: "array" | "object", atoms: Atoms): Atom[] {
  const measure = kind === "array" ? "items" : "properties";
  const names = atoms.flatMap(({ shape, holds }) => (holds && shape.op === "property" ? [shape.name] : []));
  const required = new Set(atoms.flatMap(({ shape }) => (shape.op === "required" ? [shape.name] : [])));
  const optional = names.filter((name) => !required.has(name)).slice(0, 8);
  const longer = bound(measure, ">", Math.max(sizesOf(atoms, measure)[0], required.size)) as Atom;
  return [...optional.map((name): Atom => ({ op: "required", name })), longer];
}

/**
 * A value that is only asked to be valid, by code for which nothing could be guessed, is taken to exist. Otherwise one
 * refinement would hide every break in the rest of the data.
 */
function standIn(kind: Kind, atoms: Atoms, search: Search): Outcome | undefined {
  const declared = new Set(atoms.flatMap(({ shape }) => (shape.op === "property" ? [shape.name] : [])));
  // No rule is expected to want a property that its object does not declare.
  const asksMore = ({ shape, holds }: Literal<Atom>): boolean =>
    !holds && (shape.op !== "required" || declared.has(shape.name));
  if (atoms.some(asksMore)) return undefined;
  const code = atoms.filter(isTest).find(({ shape }) => isUnguessable(shape, kind));
  if (code === undefined) return undefined;
  const plain = atoms.filter((atom) => !isTest(atom));
  const outcome = build(kind, plain, search);
  return outcome.is === "found" ? { ...outcome, standsInFor: code.shape.label } : undefined;
}

function isUnguessable({ sample, pattern, isRefinement, isRecalled }: Test, kind: Kind): boolean {
  if (kind !== "string" && kind !== "number") return isRefinement === true;
  return isRecalled === true || (!sample && (!pattern || /\(\?<?[=!]/.test(pattern.source)));
}
