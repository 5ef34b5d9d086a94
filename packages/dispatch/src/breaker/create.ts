import { SigError } from "@sig/core";
import { checkArgument, checkOptions, printable, rule } from "@sig/core/internal";
import type { DeliveryContext } from "../adapter.js";
import { CALL_RULES, Call, type CallOptions, throwIfAborted } from "../call.js";
import { Failure } from "../failure.js";
import { Circuit } from "./circuit.js";
import { BREAKER_RULES, type BreakerOptions, type CircuitState } from "./options.js";
import { runBehind } from "./run.js";

/** A circuit breaker for any call. It needs no closing, and keeps no process alive. */
export interface Breaker {
  readonly name: string;
  /** Whether calls are let through at the moment. */
  readonly state: CircuitState;
  /**
   * Runs `work` and gives its result or its error, or refuses with `circuit_open`. An error with `retryable: false`
   * blames the call, and does not count against the circuit.
   */
  run<Value>(work: (context: DeliveryContext) => Value | PromiseLike<Value>, options?: CallOptions): Promise<Value>;
  /** Closes the circuit, and forgets the failures so far. */
  reset(): void;
}

/** Makes the breaker that a dispatcher keeps for each destination. Calls have no time limit unless `timeout` is set. */
export function createBreaker(name: string, options: BreakerOptions & Pick<CallOptions, "timeout"> = {}): Breaker {
  checkArgument("createBreaker", "name", name, rule.text);
  checkOptions("createBreaker", options, { ...BREAKER_RULES, timeout: CALL_RULES.timeout });
  const circuit = new Circuit(`breaker ${name}`, options);
  return {
    name,
    get state(): CircuitState {
      return circuit.state;
    },
    reset: (): void => circuit.reset(),
    async run<Value>(
      work: (context: DeliveryContext) => Value | PromiseLike<Value>,
      own?: CallOptions,
    ): Promise<Value> {
      checkArgument("run", "work", work, rule.function);
      checkOptions("run", own, CALL_RULES);
      const limits = { timeout: own?.timeout ?? options.timeout, abortSignal: own?.abortSignal };
      const call = new Call();
      try {
        throwIfAborted(limits.abortSignal);
        return await runBehind(circuit, undefined, () => call.run(() => work(call), limits));
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        const { code, message, cause, retryAfter, details } = error;
        throw new SigError(code, printable(`${name}: ${message}`), {
          cause,
          retryAfter,
          details: { ...details, breaker: name },
        });
      }
    },
  };
}
