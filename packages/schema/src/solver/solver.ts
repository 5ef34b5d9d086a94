import { matches } from "../shape/matches.js";
import type { Kind, Namer, Shape } from "../shape/shape.js";
import { Branch } from "./branch.js";
import { classify } from "./classes.js";
import { EMPTY, firstFound, type Goal, type Literal, type Outcome, type Search, unknown } from "./goal.js";
import { solveAtoms } from "./kinds.js";

/** Work is counted in steps and not in time, so that a verdict is the same on every machine. */
const STEPS_FOR_ONE_QUESTION = 4_000_000;
const STEPS_IN_ALL = 16_000_000;

/**
 * Finds a value that satisfies a goal, or proves that there is none.
 *
 * For each kind of value it gathers the atoms that must hold, and has a value built for them. Only a choice (an
 * `anyOf`, or the negation of an `allOf`) that this value breaks is then split into cases.
 */
export class Solver implements Search {
  readonly #kinds: readonly Kind[];
  readonly #classes: Map<Shape, number>;
  readonly #outcomes = new Map<string, Outcome>();
  /** The goals that are being solved, and whether each was met again within itself. */
  readonly #open = new Map<string, boolean>();
  /** The goals that were not solved while those were open. */
  readonly #provisional: string[] = [];
  #steps = 0;
  #limit = 0;

  /** `roots` lead to the shapes that goals will be made of. */
  constructor(roots: readonly Shape[], kinds: readonly Kind[], name: Namer) {
    this.#classes = classify(roots, name);
    this.#kinds = kinds;
  }

  /** Whether all the work that is allowed has been done, so that no further question will be answered. */
  get isSpent(): boolean {
    return this.#steps > STEPS_IN_ALL;
  }

  /** {@link solve} from outside, within a bound on the work. */
  ask(goal: Goal): Outcome {
    this.#limit = Math.min(this.#steps + STEPS_FOR_ONE_QUESTION, STEPS_IN_ALL);
    try {
      return this.solve(goal);
    } catch (error) {
      // Too many steps, or too deep for the stack.
      if (!(error instanceof RangeError)) throw error;
      this.#forget(0);
      this.#open.clear();
      return unknown("there are too many cases to go through");
    } finally {
      this.#provisional.length = 0;
    }
  }

  spend(steps: number): void {
    this.#steps += steps;
    if (this.#steps > this.#limit) throw new RangeError("too many steps");
  }

  solve(goal: Goal): Outcome {
    this.spend(goal.length + 1);
    const key = [...new Set(goal.map(({ shape, holds }) => (holds ? "" : "!") + this.#classOf(shape)))].sort().join();
    const known = this.#outcomes.get(key);
    if (known) return known;
    // Values are finite, so if any satisfies the goal, the smallest has no part that does.
    if (this.#open.has(key)) {
      this.#open.set(key, true);
      return EMPTY;
    }
    const since = this.#provisional.length;
    this.#open.set(key, false);
    const outcome = this.#ofAnyKind(goal);
    if (this.#open.get(key) && outcome.is !== "empty") this.#forget(since);
    this.#open.delete(key);
    this.#outcomes.set(key, outcome);
    if (outcome.is !== "found") this.#provisional.push(key);
    return outcome;
  }

  /** Drops what may rest on an open goal's having been taken as empty. */
  #forget(since: number): void {
    for (const key of this.#provisional.splice(since)) this.#outcomes.delete(key);
  }

  readonly #classOf = (shape: Shape): number => {
    const known = this.#classes.get(shape);
    // Classes from `classify` are below the size of the map.
    return known ?? this.#classes.set(shape, this.#classes.size).size - 1;
  };

  /** A real value of a later kind is better than a stand-in. */
  #ofAnyKind(goal: Goal): Outcome {
    const outcomes: Outcome[] = [];
    for (const kind of this.#kinds) {
      const branch = new Branch(kind, this.#classOf);
      const isPossible = goal.every(({ shape, holds }) => branch.assume(shape, holds));
      this.spend(branch.size + 1);
      const outcome = isPossible ? this.#explore(branch, kind, []) : EMPTY;
      if (outcome.is === "found" && outcome.standsInFor === undefined) return outcome;
      outcomes.push(outcome);
    }
    return firstFound(outcomes);
  }

  /** `settled` are the choices that were split on the way here. */
  #explore(branch: Branch, kind: Kind, settled: readonly unknown[]): Outcome {
    const choices: { choice: Goal; options: Goal }[] = [];
    for (const choice of branch.choices) {
      this.spend(1);
      if (settled.includes(choice) || choice.some((option) => branch.statusOf(option) === "assumed")) continue;
      const options = choice.filter((option) => branch.statusOf(option) === "open");
      if (options.length === 0) return EMPTY;
      choices.push({ choice, options });
    }

    let next = choices.find(({ options }) => options.length === 1);
    if (next === undefined) {
      this.spend(branch.atoms.length + 1);
      const outcome = solveAtoms(kind, branch, this);
      if (outcome.is === "empty") return outcome;
      const isReal = outcome.is === "found" && outcome.standsInFor === undefined;
      const isMet = ({ shape, holds }: Literal): boolean => isReal && matches(shape, outcome.value) === holds;
      // The last comes from the schema that is to be broken, which is where a proof is most often found.
      next = choices.findLast(({ choice }) => !choice.some(isMet));
      if (next === undefined) return outcome;
    }
    return firstFound(this.#cases(branch, kind, next.options, [...settled, next.choice]));
  }

  *#cases(branch: Branch, kind: Kind, options: Goal, settled: readonly unknown[]): Generator<Outcome> {
    for (const { shape, holds } of options) {
      const before = branch.size;
      const undo = branch.mark();
      const isPossible = branch.assume(shape, holds);
      this.spend(branch.size - before + 1);
      const outcome = isPossible ? this.#explore(branch, kind, settled) : EMPTY;
      undo();
      yield outcome;
    }
  }
}
