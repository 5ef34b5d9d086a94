import type { Signal } from "@sig/core";

const MAX_DEPTH = 100;
const PASSING = { id: undefined, time: undefined, traceparent: undefined, tracestate: undefined };

/** Whether two signals differ in no more than id, time and trace. In doubt they differ, which costs only a write. */
export function sameSignal(a: Signal | undefined, b: Signal): boolean {
  return same({ ...a, ...PASSING }, { ...b, ...PASSING }, MAX_DEPTH);
}

function same(a: unknown, b: unknown, depth: number): boolean {
  if (Object.is(a, b)) return true;
  if (depth === 0 || typeof a !== "object" || typeof b !== "object" || a === null || b === null) return false;
  const [first, second] = [membersOf(a), membersOf(b)];
  if (first === undefined || first.length !== second?.length || a.constructor !== b.constructor) return false;
  return first.every((member, index) => same(member, second[index], depth - 1));
}

/** All that there is to an object, for the kinds that are known. */
function membersOf(value: object): unknown[] | undefined {
  if (Array.isArray(value)) return value;
  if (value instanceof Date) return [value.getTime()];
  if (value instanceof Map || value instanceof Set || value instanceof Uint8Array) return [...value];
  if (value.constructor !== Object) return undefined;
  const defined = Object.entries(value).filter(([, member]) => member !== undefined);
  return defined.sort(([a], [b]) => (a < b ? -1 : 1)).flat();
}
