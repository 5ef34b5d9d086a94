import { blameFor, type Stage } from "./blame.js";
import type { Circuit } from "./circuit.js";

/**
 * Runs the work behind the circuit of its destination, and for HTTP that of its origin too, or refuses with
 * `circuit_open`. `request` tells how far the work came.
 */
export async function runBehind<Value>(
  own: Circuit,
  origin: Circuit | undefined,
  work: () => Promise<Value>,
  request?: { readonly stage: Stage | undefined },
): Promise<Value> {
  own.check();
  origin?.check();
  const ownEra = own.enter();
  const originEra = origin?.enter() ?? 0;
  try {
    const value = await work();
    origin?.leave(originEra, "up");
    own.leave(ownEra, "up");
    return value;
  } catch (error) {
    const blame = blameFor(error, request?.stage);
    const blamed = origin && blame.origin === "down" && origin.state !== "closed" ? origin : own;
    // A probe, or a call that was under way when the circuit opened, fails because of an outage that is known.
    const known = blamed.state !== "closed" && (blame.destination === "down" || timedOut(error));
    origin?.leave(originEra, blame.origin);
    // Until the origin's circuit opens, a failure to connect counts against both, so that mixed failures add up.
    const ownHealth = blame.origin === "down" && origin?.state !== "closed" ? "unknown" : blame.destination;
    own.leave(ownEra, ownHealth, blame.pause);
    throw known ? blamed.refusal({ cause: error }) : error;
  }
}

function timedOut(error: unknown): boolean {
  return Object(error).code === "timeout";
}
