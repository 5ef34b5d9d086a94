import { REWRITES, type RewriteName } from "../shape/rewrites.js";
import { bound, kind, matching } from "../shape/shape.js";
import {
  type Atoms,
  EMPTY,
  firstSatisfying,
  type Goal,
  inside,
  type Outcome,
  outside,
  type Search,
  sizesOf,
} from "./goal.js";

const STRING = inside(kind("string"));

/** Decides, if it can, a string of which something is asked once it is trimmed or the like. */
export function solveRewritten(atoms: Atoms, search: Search): Outcome | undefined {
  const names = new Set(atoms.flatMap(({ shape }) => (shape.op === "rewritten" ? [shape.by] : [])));
  for (const name of names) {
    const outcome = solveFor(name, atoms, search);
    if (outcome) return outcome;
  }
  return undefined;
}

function solveFor(name: RewriteName, atoms: Atoms, search: Search): Outcome | undefined {
  const { keeps, gives, shortens } = REWRITES[name];
  const before: Goal = [STRING, ...atoms.filter(({ shape }) => shape.op !== "rewritten" || shape.by !== name)];
  const after: Goal = atoms.flatMap(({ shape, holds }) =>
    shape.op === "rewritten" && shape.by === name ? [{ shape: shape.result, holds }] : [],
  );
  const sizes = (["characters", "units"] as const).map((measure) => ({ measure, range: sizesOf(atoms, measure) }));
  const limits = sizes.flatMap(({ measure, range: [, most] }) =>
    shortens && Number.isFinite(most) ? [inside(bound(measure, "<=", most))] : [],
  );
  const result = search.solve([STRING, ...after, ...limits, ...(gives ? [inside(matching(gives))] : [])]);
  if (result.is === "empty") return EMPTY;

  const unchanged = search.solve([...before, ...after, inside(matching(keeps))]);
  if (unchanged.is === "found") return unchanged;
  const changed = search.solve([...before, outside(matching(keeps))]);
  if (unchanged.is === "empty" && changed.is === "empty") return EMPTY;

  const fewest = Math.max(...sizes.map(({ range }) => range[0]));
  const texts = [result, changed].flatMap((outcome) => (outcome.is === "found" ? [String(outcome.value)] : []));
  return firstSatisfying(
    atoms,
    texts.flatMap((text) => [
      text,
      ` ${text}`,
      `${text} `,
      text.padEnd(fewest),
      text.toUpperCase(),
      text.toLowerCase(),
    ]),
  );
}
