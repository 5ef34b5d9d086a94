import { type Automaton, automatonOf } from "./automaton.js";
import { type Atoms, EMPTY, firstSatisfying, type Outcome, type Search, sizesOf, undecided, unknown } from "./goal.js";
import { solveRewritten } from "./rewritten.js";

const MAX_LENGTH = 2_000_000;
const MAX_STATES = 20_000;
const MAX_REJECTED = 200;
const ASTRAL = "\u{1f600}";

/**
 * All of ASCII, the readable first. Then one of each sort that an expression written in ASCII can tell apart: a letter,
 * a pair of surrogates, a space, a line break, and the two that fold to ASCII letters.
 */
const ALPHABET = [
  ...new Set([
    ..."abcdefghijklmnopqrstuvwxyz0123456789",
    ...Array.from({ length: 128 }, (_, code) => String.fromCharCode((code + 65) % 128)),
  ]),
  ...`é${ASTRAL}\u00a0\u2028\u017f\u212a`,
];

/** An automaton, and whether it must accept. */
type Demand = readonly [Automaton, boolean];

export function solveString(atoms: Atoms, search: Search): Outcome {
  const [fewest, most] = sizesOf(atoms, "characters");
  const [fewestUnits, mostUnits] = sizesOf(atoms, "units");
  const [min, max] = [Math.max(fewest, Math.ceil(fewestUnits / 2)), Math.min(most, mostUnits)];
  if (min > max || fewestUnits > mostUnits) return EMPTY;
  if (Math.max(min, fewestUnits) > MAX_LENGTH) return unknown("an example would be too long");
  if (max === 0) return firstSatisfying(atoms, [""]) ?? EMPTY;

  const length = Math.min(Math.max(min, fewestUnits, 1), max);
  const taken = new Set(atoms.flatMap(({ shape }) => (shape.op === "enum" ? [...shape.values] : [])));
  search.spend(taken.size + length / 100);
  const plain = [0, 1, 2, taken.size].map((index) => (index + 10).toString(36).padStart(length, "a"));
  const quick = firstSatisfying(atoms, [
    ...plain,
    "a".repeat(min),
    "A".repeat(length),
    " ".repeat(length),
    ASTRAL.repeat(min),
  ]);
  const decided = quick ?? solveRewritten(atoms, search);
  if (decided) return decided;

  const demands: Demand[] = [];
  const samples: Demand[] = [];
  for (const { shape, holds } of atoms) {
    if (shape.op !== "test") continue;
    const [automaton, sample] = [shape.pattern, shape.sample].map(
      (expression) => expression && automatonOf(expression),
    );
    if (automaton && (holds || automaton.isExact)) demands.push([automaton, holds]);
    if (sample && holds) samples.push([sample, true]);
  }
  const likely = samples.length > 0 ? walk(atoms, [...demands, ...samples], [length, max], taken, search) : EMPTY;
  if (likely.is === "found") return likely;
  const outcome = walk(atoms, demands, [min, max], taken, search);
  return outcome.is === "empty" && !demands.every(([automaton]) => automaton.isAscii) ? undecided(atoms, "") : outcome;
}

/**
 * Goes through strings from the shortest up, but through only one of those that leave the automata in the same states.
 * It is `empty` if no string at all meets the demands, has such a length and is not taken.
 */
function walk(
  atoms: Atoms,
  demands: readonly Demand[],
  [min, max]: readonly [number, number],
  taken: ReadonlySet<unknown>,
  search: Search,
): Outcome {
  const prefixes = new Set([...taken].flatMap((text) => (typeof text === "string" ? prefixesOf(text) : [])));
  const alphabet = alphabetFor(demands, new Set([...prefixes].map((prefix) => [...prefix].at(-1) ?? "")));
  const queue = [{ text: "", length: 0, states: demands.map(() => 0) }];
  const seen = new Set<string>();
  let rejected = 0;
  for (const { text, length, states } of queue) {
    const isCandidate =
      length >= min &&
      demands.every(([automaton, holds], index) => automaton.accepts(states[index] as number) === holds);
    if (isCandidate && !taken.has(text)) {
      const found = firstSatisfying(atoms, [text]);
      if (found) return found;
      rejected++;
    }
    if (rejected > MAX_REJECTED || queue.length > MAX_STATES)
      return undecided(atoms, "there are too many strings to go through");
    search.spend(alphabet.length);
    for (const char of length < max ? alphabet : []) {
      const next = demands.map(([automaton], index) => automaton.after(states[index] as number, char));
      if (demands.some(([automaton, holds], index) => holds && automaton.isDead(next[index] as number))) continue;
      const key = `${next} ${Math.min(length + 1, min)} ${prefixes.size > 0 && prefixes.has(text + char) ? text + char : ""}`;
      if (seen.has(key)) continue;
      seen.add(key);
      queue.push({ text: text + char, length: length + 1, states: next });
    }
  }
  // The alphabet stands for every character only as long as those outside ASCII are not themselves taken.
  const isWhole = rejected === 0 && [...prefixes].every((prefix) => /^\p{ASCII}*$/u.test(prefix));
  return isWhole ? EMPTY : undecided(atoms, "it depends on characters outside ASCII");
}

function prefixesOf(text: string): string[] {
  return [...text].map((_, index, chars) => chars.slice(0, index + 1).join(""));
}

/** One character of each sort that the automata tell apart, and each of `distinct`. */
function alphabetFor(demands: readonly Demand[], distinct: ReadonlySet<string>): string[] {
  const sources = demands.map(([{ source, isAscii }]) => (isAscii ? "" : source)).join("");
  const named = sources.replace(/\\u\{?([\da-f]{4,5})/gi, (_, code) => String.fromCodePoint(Number.parseInt(code, 16)));
  const sorts = new Map<string, string>();
  for (const char of new Set([...ALPHABET, ...named])) {
    const sort = distinct.has(char) ? `=${char}` : demands.map(([automaton]) => automaton.signatureOf(char)).join();
    if (!sorts.has(sort)) sorts.set(sort, char);
  }
  return [...sorts.values()];
}
