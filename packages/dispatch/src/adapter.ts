import { SigError, type Signal, type TargetInfo } from "@sig/core";
import { checkOptions, messageOf, printable, type Rules, rule } from "@sig/core/internal";

/** What an adapter is given beside the signal and its options. */
export interface DeliveryContext {
  /** Fires when this one call has timed out or was cancelled. Pass it on, so that the work really stops. */
  readonly abortSignal: AbortSignal;
}

/** One way to deliver signals. `Options` is what its user writes, and `Settings` is what `validate` makes of that. */
export interface Adapter<Options, Settings = Unchanged<Options>> {
  /** Appears in errors and events, such as `sms`. */
  readonly name: string;
  /**
   * Runs once, when a target is made, and refuses the options by throwing. If it returns an object, `destination` and
   * `deliver` get that in place of the options.
   */
  readonly validate?: ((options: Options) => Settings) | undefined;
  /**
   * Says where a target delivers. Targets with the same destination share a breaker; without this, each has its own.
   * It appears in errors and events, so it must hold no secret.
   */
  readonly destination?: ((settings: Validated<Options, Settings>) => string) | undefined;
  /** Resolves once the signal is delivered, or throws. An error's `retryable` and `retryAfter` are passed on. */
  readonly deliver: (signal: Signal, settings: Validated<Options, Settings>, context: DeliveryContext) => unknown;
}

// biome-ignore lint/suspicious/noConfusingVoidType: it is the result of a validate that returns nothing
type Unchanged<Options> = Options | void;
type Validated<Options, Settings> = Settings extends object ? Settings : Options;

// Registered, so that a target works with a dispatcher from another copy of this package.
export const ROUTE: unique symbol = Symbol.for("sig.dispatch.route");

/** What a dispatcher needs of a target. The options stay inside `deliver`, where no log can reach them. */
export interface Route {
  /** Shared by the targets that share a breaker. For HTTP it is a digest of the URL. */
  readonly key: string | symbol;
  /** For HTTP: shared by the targets that connect to the same place in the same way. Its breaker judges only that. */
  readonly origin?: string;
  /** How a message refers to the target. */
  readonly label: string;
  /** The name of the HTTP pool that it needs. */
  readonly pool?: string | undefined;
  readonly deliver: (signal: Signal, context: DeliveryContext) => unknown;
}

/** Somewhere to deliver signals. It holds no connection and shows no secret, so it is cheap to make and safe to log. */
export interface Target extends TargetInfo {
  readonly [ROUTE]: Route;
}

const ADAPTER_RULES: Rules<Adapter<unknown>> = {
  name: rule.required(rule.text),
  validate: rule.function,
  destination: rule.function,
  deliver: rule.required(rule.function),
};

/**
 * Returns a function from options to a target. That function throws `invalid_options` if `validate` refuses them.
 *
 * ```ts
 * const fileTarget = defineAdapter({
 *   name: "file",
 *   deliver: (signal, { path }: { path: string }) => appendFile(path, `${serialize(signal)}\n`),
 * });
 * ```
 */
export function defineAdapter<Options = void, Settings = Unchanged<Options>>(
  adapter: Adapter<Options, Settings>,
): (options: Options) => Target {
  checkOptions("defineAdapter", adapter, ADAPTER_RULES);
  const { name } = adapter;
  return (options) => {
    const settings = validate(adapter, options) as Validated<Options, Settings>;
    const destination = adapter.destination?.(settings);
    const label = printable(destination === undefined ? `the ${name} target` : `the ${name} target at ${destination}`);
    return {
      adapter: name,
      destination: destination ?? name,
      [ROUTE]: {
        key: destination === undefined ? Symbol(name) : label,
        label,
        deliver: (signal, context) => adapter.deliver(signal, settings, context),
      },
    };
  };
}

function validate<Options, Settings>(adapter: Adapter<Options, Settings>, options: Options): unknown {
  try {
    const result = adapter.validate?.(options);
    if (result === false) throw new Error("validate refused the options");
    if (result instanceof Promise) {
      result.catch(() => {});
      throw new Error("validate must not be async, since it runs when the target is made");
    }
    return typeof result === "object" && result !== null ? result : options;
  } catch (cause) {
    if (cause instanceof SigError && cause.code === "invalid_options") throw cause;
    throw new SigError("invalid_options", printable(`${adapter.name} target: ${messageOf(cause)}`), { cause });
  }
}

/** Whether an adapter made this. */
export function isTarget(value: unknown): value is Target {
  return typeof value === "object" && value !== null && ROUTE in value;
}
