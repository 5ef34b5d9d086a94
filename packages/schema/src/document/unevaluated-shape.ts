import { all, among, any, each, items, matching, not, type Shape } from "../shape/shape.js";
import { type Evaluator, evaluatesName } from "./evaluators.js";
import type { Schema } from "./schema.js";

// Says the `unevaluated…` keywords exactly, in plain atoms. A named property, or one of the first items, is either
// evaluated by something whose conditions hold, or is in `value`. What is left takes a choice for each evaluator.

/** Gives the shape of a subschema. One that is absent accepts anything. */
export type ReadShape = (schema: Schema | undefined) => Shape;

const MAX_CHOICES = 12;

export function unevaluatedProperties(evaluators: readonly Evaluator[], value: Shape, read: ReadShape): Shape {
  const names = new Set(evaluators.flatMap((evaluator) => [...evaluator.names]));
  const named = [...names].map((name) =>
    any(
      oneApplies(
        evaluators.filter((evaluator) => evaluatesName(evaluator, name)),
        read,
      ),
      { op: "property", name, value },
    ),
  );
  const rest = choose(
    evaluators,
    evaluators.filter(({ patterns }) => patterns.length > 0),
    (chosen) =>
      each(
        not(any(among(names), ...chosen.flatMap(({ patterns }) => patterns.map((pattern) => matching(pattern))))),
        value,
      ),
    read,
  );
  return all(...named, rest);
}

export function unevaluatedItems(evaluators: readonly Evaluator[], value: Shape, read: ReadShape): Shape {
  const length = Math.max(0, ...evaluators.map(({ prefix }) => prefix));
  const given = (chosen: readonly Evaluator[]): Shape => {
    const allowed = any(value, ...chosen.map(({ contains }) => read(contains)));
    const first = Array.from({ length }, (_, index) =>
      any(
        oneApplies(
          evaluators.filter(({ prefix }) => prefix > index),
          read,
        ),
        { op: "item", index, value: allowed },
      ),
    );
    return all(
      ...first,
      items(
        first.map(() => all()),
        allowed,
      ),
    );
  };
  return choose(
    evaluators,
    evaluators.filter(({ contains }) => contains !== undefined),
    given,
    read,
  );
}

function oneApplies(evaluators: readonly Evaluator[], read: ReadShape): Shape {
  return any(...evaluators.map(({ conditions }) => all(...conditions.map(read))));
}

/** Something evaluates everything, or some of `optional` apply and the value is in what `given` makes of those. */
function choose(
  evaluators: readonly Evaluator[],
  optional: readonly Evaluator[],
  given: (chosen: readonly Evaluator[]) => Shape,
  read: ReadShape,
): Shape {
  const conditional = optional.filter(({ conditions }) => conditions.length > 0);
  if (conditional.length > MAX_CHOICES) throw new RangeError("an unevaluated keyword depends on too many conditions");
  const decide = ([next, ...rest]: readonly Evaluator[], chosen: readonly Evaluator[]): Shape =>
    next ? any(all(oneApplies([next], read), decide(rest, [...chosen, next])), decide(rest, chosen)) : given(chosen);
  const certain = optional.filter(({ conditions }) => conditions.length === 0);
  return any(
    oneApplies(
      evaluators.filter(({ everything }) => everything),
      read,
    ),
    decide(conditional, certain),
  );
}
