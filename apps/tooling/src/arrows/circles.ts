import type { Graph } from "./graph.js";

/** Files that import each other in a circle, each from a file back to itself. There is one for every import that closes one. */
export function circlesIn(graph: Graph): string[][] {
  const circles: string[][] = [];
  const visited = new Set<string>();

  function visit(file: string, way: readonly string[]): void {
    if (way.includes(file)) circles.push([...way.slice(way.indexOf(file)), file]);
    if (visited.has(file)) return;
    visited.add(file);
    for (const next of new Set(graph.get(file)?.flatMap(({ to }) => to ?? []))) visit(next, [...way, file]);
  }

  for (const file of graph.keys()) visit(file, []);
  return circles;
}
