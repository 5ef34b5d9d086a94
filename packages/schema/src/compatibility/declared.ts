import { matches } from "../shape/matches.js";
import { type All, ANYTHING, all, among, any, each, NOTHING, not, reachableFrom, type Shape } from "../shape/shape.js";
import { overlapsOf } from "../shape/tags.js";

/** The shapes that apply to one value, taken apart. */
interface Parts {
  readonly atoms: Shape[];
  readonly unions: (readonly Shape[])[];
  readonly negated: Shape[];
  listsProperties: boolean;
  isOpen: boolean;
}

const MAX_CASES = 200_000;

/**
 * The values in which every object has only properties that `writer` declares for it: by name, by a pattern, or by a
 * schema for the additional ones. An object whose schema has no list of properties is a free-form map, and may hold any.
 * One that says that it takes any other property may hold any but those that `reader` newly declares in the same place.
 *
 * Where it cannot tell which alternative declares a property, it allows the property. That can only make a proof harder.
 */
export function declaredBy(writer: Shape, reader: Shape): Shape {
  // Following the reader multiplies the cases, and only an open object needs it.
  const hasOpen = [...reachableFrom(writer)].some((shape) => shape.op === "all" && shape.isOpen);
  const numbers = new Map<object, number>();
  const known = new Map<string, Shape>();
  const numberOf = (part: object): number => numbers.get(part) ?? numbers.set(part, numbers.size).size - 1;

  /** The value is in all of `sure`. It may be in those of `maybe`, whose declarations only allow. `read` may read it. */
  function close(sure: readonly Shape[], maybe: readonly Shape[], read: readonly Shape[]): Shape {
    const own = takeApart(sure, false);
    const union = own.unions.find((branches) => declares(takeApart(branches, true)));
    if (!declares(own) && !union) return ANYTHING;
    const key = JSON.stringify([
      own.listsProperties,
      own.isOpen,
      ...[own.atoms, own.unions, own.negated, maybe, read].map((list) => [...new Set(list.map(numberOf))].sort()),
    ]);
    const earlier = known.get(key);
    if (earlier) return earlier;
    if (known.size > MAX_CASES) throw new RangeError("the schema has too many alternatives");
    const result: All = { op: "all", of: [] };
    known.set(key, result);
    const others = [...maybe, ...own.negated, ...own.unions.filter((branches) => branches !== union).flat()];
    result.of.push(
      union ? split(own, union, others, read) : restrict(own, takeApart(others, true), takeApart(read, true)),
    );
    return result;
  }

  /** One union is followed branch by branch. Following all of them would multiply. */
  function split(own: Parts, union: readonly Shape[], others: readonly Shape[], read: readonly Shape[]): Shape {
    const common: Shape = { op: "all", of: own.atoms, listsProperties: own.listsProperties, isOpen: own.isOpen };
    const overlaps = overlapsOf(union);
    const cases = union.map((branch, index) =>
      all(branch, close([common, branch], [...others, ...(overlaps[index] ?? [])], read)),
    );
    return any(...cases);
  }

  function restrict(own: Parts, others: Parts, read: Parts): Shape {
    const atoms = [...own.atoms, ...others.atoms];
    const [sure, maybe, reading] = [childrenOf(own.atoms), childrenOf(others.atoms), childrenOf(read.atoms)];
    const parts: Shape[] = [];
    if (own.listsProperties) {
      const names = atoms.flatMap((atom) => ("name" in atom ? [atom.name] : []));
      const patterns = atoms.flatMap((atom) => (atom.op === "each" && atom.value !== NOTHING ? [atom.keys] : []));
      const undeclared = not(any(among(names), ...patterns));
      const wanted = among(read.atoms.flatMap((atom) => (atom.op === "property" ? [atom.name] : [])));
      parts.push(each(own.isOpen || others.isOpen ? all(wanted, undeclared) : undeclared, NOTHING));
    }
    for (const atom of own.atoms) {
      if (!("value" in atom) || atom.op === "contains") continue;
      const value = close(sure.surely(atom), [...sure.possibly(atom), ...maybe.possibly(atom)], reading.possibly(atom));
      if (value !== ANYTHING) parts.push({ ...atom, value });
    }
    return all(...parts);
  }

  return close([writer], [], hasOpen ? [reader] : []);
}

function takeApart(shapes: readonly Shape[], intoUnions: boolean): Parts {
  const parts: Parts = { atoms: [], unions: [], negated: [], listsProperties: false, isOpen: false };
  const seen = new Set(shapes);
  for (const shape of seen) {
    if (shape.op === "all") parts.listsProperties ||= shape.listsProperties === true;
    if (shape.op === "all") parts.isOpen ||= shape.isOpen === true;
    if (shape.op === "all" || (shape.op === "any" && intoUnions)) for (const part of shape.of) seen.add(part);
    else if (shape.op === "any") parts.unions.push(shape.of);
    else if (shape.op === "not" && intoUnions) seen.add(shape.of);
    else if (shape.op === "not") parts.negated.push(shape.of);
    else if ("name" in shape || "value" in shape) parts.atoms.push(shape);
  }
  return parts;
}

function declares({ atoms, listsProperties }: Parts): boolean {
  return listsProperties || atoms.some((atom) => "value" in atom);
}

type Holder = Extract<Shape, { readonly value: Shape }>;

/** Finds the shapes that apply to the same property or item as an atom's. */
function childrenOf(atoms: readonly Shape[]): Record<"surely" | "possibly", (atom: Holder) => Shape[]> {
  const named = new Map<string, Shape[]>();
  const unnamed: Holder[] = [];
  for (const atom of atoms) {
    if (atom.op === "property") named.set(atom.name, [...(named.get(atom.name) ?? []), atom.value]);
    else if ("value" in atom) unnamed.push(atom);
  }
  const surely = (atom: Holder): Shape[] => (atom.op === "property" ? (named.get(atom.name) ?? []) : [atom.value]);
  const possibly = (atom: Holder): Shape[] => {
    const byName =
      atom.op === "each" ? [...named].flatMap(([name, values]) => (matches(atom.keys, name) ? values : [])) : [];
    const shared = unnamed.filter((other) => mayOverlap(atom, other)).map(({ value }) => value);
    return [...(atom.op === "property" ? surely(atom) : byName), ...shared];
  };
  return { surely, possibly };
}

function mayOverlap(atom: Holder, other: Holder): boolean {
  if (atom.op === "property") return other.op === "each" && matches(other.keys, atom.name);
  if (atom.op === "item" && other.op === "item") return atom.index === other.index;
  return (atom.op === "each") === (other.op === "each");
}
