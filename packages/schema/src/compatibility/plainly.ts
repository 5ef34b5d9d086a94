import { conjunctsOf, type Namer, NOTHING, type Shape } from "../shape/shape.js";
import { overlapsOf } from "../shape/tags.js";
import { detailOf } from "../solver/classes.js";

const MAX_STEPS = 20_000;

/**
 * Whether a reader is built like a writer, but for optional properties and listed values that it adds. Most new versions
 * are, and this saves them the search, which takes a hundred times as long. `false` says nothing.
 */
export function isPlainlyWithin(writer: Shape, reader: Shape, strict: boolean, name: Namer): boolean {
  const open = new Set<Shape>();
  let steps = 0;

  /** `isSole` says that a value has only the properties that `given` declares, since no other shape may declare any. */
  function within(given: Shape, wanted: Shape, isSole: boolean): boolean {
    if (given === wanted) return true;
    if (open.has(wanted) || ++steps > MAX_STEPS) return false;
    const parts = conjunctsOf(given);
    const facts = parts.filter((part) => part.op !== "all");
    const [only] = facts;
    if (only?.op === "any" && facts.length === 1) {
      const overlaps = overlapsOf(only.of);
      return only.of.every((branch, index) => within(branch, wanted, isSole && !overlaps[index]?.some(mayDeclare)));
    }
    const byKey = new Map<string, Shape[]>();
    for (const fact of facts) byKey.set(keyOf(fact), [...(byKey.get(keyOf(fact)) ?? []), fact]);
    const isSimple = isSole && facts.every((fact) => isApart(fact, byKey.get(keyOf(fact))?.length === 1));
    const isClosed = isSimple && parts.some((part) => part.op === "all" && part.listsProperties);

    function isMet(demand: Shape): boolean {
      if (demand.op === "all") return true;
      if (demand.op === "any" && demand.of.some((branch) => within(given, branch, isSole))) return true;
      const alike = byKey.get(keyOf(demand));
      if (alike) return alike.some((fact) => implies(fact, demand, isSimple));
      return demand.op === "property" && isClosed && !byKey.has(`required ${demand.name}`);
    }

    open.add(wanted);
    const answer = conjunctsOf(wanted).every(isMet);
    open.delete(wanted);
    return answer;
  }

  function implies(fact: Shape, demand: Shape, isSole: boolean): boolean {
    if (fact === demand) return true;
    if (fact.op === "enum" && demand.op === "enum") return [...fact.values].every((value) => demand.values.has(value));
    if (fact.op === "any") return within(fact, demand, false);
    if (fact.op === "not" && demand.op === "not") return within(demand.of, fact.of, false);
    if (fact.op === "each" && demand.op === "each" && !within(demand.keys, fact.keys, false)) return false;
    if (detailOf(fact, name) !== detailOf(demand, name)) return false;
    if (fact.op === "rewritten" && demand.op === "rewritten") return within(fact.result, demand.result, false);
    return !("value" in fact && "value" in demand) || within(fact.value, demand.value, isSole);
  }

  return within(writer, reader, !strict);
}

function keyOf(shape: Shape): string {
  return "name" in shape ? `${shape.op} ${shape.name}` : shape.op;
}

function mayDeclare(shape: Shape): boolean {
  return conjunctsOf(shape).some((part) => "name" in part || !isApart(part, false));
}

/** Whether a fact declares nothing for a property or an item that another could speak of too. */
function isApart(fact: Shape, isOnlyOfItsKey: boolean): boolean {
  if (fact.op === "property" || fact.op === "items") return isOnlyOfItsKey;
  if (fact.op === "each") return fact.value === NOTHING;
  return fact.op !== "any" && fact.op !== "not" && !("value" in fact);
}
