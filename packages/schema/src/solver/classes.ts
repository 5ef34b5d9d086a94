import { type Namer, partsOf, type Shape } from "../shape/shape.js";

/**
 * Numbers shapes so that two have the same number only if they are built alike, through cycles too. That settles
 * whatever did not change between two schemas at once, however hard it would be to reason about.
 */
export function classify(roots: readonly Shape[], name: Namer): Map<Shape, number> {
  const classes = new Map<Shape, number>();
  const numbers = new Map<string, number>();
  const numberOf = (signature: string): number =>
    numbers.get(signature) ?? numbers.set(signature, numbers.size).size - 1;
  const visited = new Set<Shape>();
  const cyclic: Shape[] = [];

  function visit(shape: Shape): void {
    if (visited.has(shape)) return;
    visited.add(shape);
    const parts = partsOf(shape);
    for (const part of parts) visit(part);
    if (!parts.every((part) => classes.has(part))) cyclic.push(shape);
    else
      classes.set(
        shape,
        isWrapper(shape)
          ? (classes.get(parts[0] as Shape) as number)
          : numberOf(signatureOf(shape, name, (part) => classes.get(part))),
      );
  }
  for (const root of roots) visit(root);

  // Those that lead to a cycle start as one class, which is split until its members' parts agree.
  const members = cyclic.filter((shape) => unwrapped(shape) === shape);
  let colours = new Map(members.map((shape) => [shape, -1]));
  for (let count = 0, before = -1; count !== before; ) {
    const round = new Map<string, number>();
    const current = colours;
    colours = new Map(
      members.map((shape) => {
        const signature =
          current.get(shape) + signatureOf(shape, name, (part) => classes.get(part) ?? current.get(unwrapped(part)));
        if (!round.has(signature)) round.set(signature, -1 - round.size);
        return [shape, round.get(signature) as number];
      }),
    );
    [before, count] = [count, round.size];
  }
  for (const shape of cyclic) classes.set(shape, colours.get(unwrapped(shape)) as number);
  return classes;
}

function isWrapper(shape: Shape): boolean {
  return shape.op === "all" && shape.of.length === 1;
}

function unwrapped(shape: Shape): Shape {
  return isWrapper(shape) ? unwrapped(partsOf(shape)[0] as Shape) : shape;
}

function signatureOf(shape: Shape, name: Namer, classOf: (part: Shape) => number | undefined): string {
  const parts = partsOf(shape).map(classOf);
  const isSet = shape.op === "all" || shape.op === "any";
  return `${shape.op} ${isSet ? [...new Set(parts)].sort() : parts} ${detailOf(shape, name)}`;
}

/** All that sets a shape apart from others with the same `op` and parts. */
export function detailOf(shape: Shape, name: Namer): unknown {
  switch (shape.op) {
    case "kind":
      return [...shape.kinds].sort().join();
    case "enum":
      return JSON.stringify([...shape.values].map((value) => `${typeof value} ${String(value)}`).sort());
    case "bound":
      return shape.measure + shape.relation + shape.limit;
    case "multiple":
      return shape.step;
    case "test":
      return `${shape.kind} ${shape.identify(name)}`;
    case "rewritten":
      return shape.by;
    case "required":
    case "property":
      return shape.name;
    case "item":
      return shape.index;
    case "items":
      return shape.from;
    case "contains":
      return shape.count;
    default:
      return "";
  }
}
