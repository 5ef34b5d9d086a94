import {
  type Catalog,
  type EnvelopeInit,
  type Issue,
  parseSignal,
  type Result,
  SigError,
  type Signal,
} from "@sig/core";
import { buildSignal, invalidSignal, safely, show } from "@sig/core/internal";
import { type AnyDefinition, nameOf } from "./any-definition.js";
import { checkDefinition, type DefinitionOptions, type Literals } from "./definition-options.js";
import { Lineage } from "./lineage.js";
import { refusePromise } from "./promise.js";
import type { InputOf, OutputOf, StandardSchema } from "./standard-schema.js";
import { Validator } from "./validation.js";

/** What `create` takes: the data, and any part of the envelope. `source` is needed if the definition has none. */
export type CreateInit<Input, Source extends string | undefined = string> = EnvelopeInit &
  (undefined extends Input ? { readonly data?: Input } : { readonly data: Input }) &
  (undefined extends Source ? { readonly source: string } : { readonly source?: string | undefined });

/** One version of one type of signal. {@link defineSignal} makes it. Its functions need no `this`. */
export interface Definition<
  Type extends string = string,
  Input = unknown,
  Output = Input,
  Version extends string = string,
  Source extends string | undefined = string | undefined,
> extends AnyDefinition<Type, Version> {
  readonly schema: StandardSchema<Input, Output>;
  readonly source: Source;
  /** The business rules. */
  readonly check: ((data: Output) => unknown) | undefined;
  /**
   * Makes a signal from the schema's output, stamped with this version. The given data is left as it is.
   *
   * @throws ValidationError `invalid_data` for the data, `invalid_signal` for the envelope or another type.
   */
  readonly create: (init: CreateInit<Input, Source>) => Signal<Type, Output>;
  /** `create`, returning the error in place of throwing it. */
  readonly safeCreate: (init: CreateInit<Input, Source>) => Result<Signal<Type, Output>>;
  /**
   * Reads a received signal as a catalog of this one definition would: checked, upcast, and with defaults filled in.
   *
   * @throws ValidationError `invalid_data` for the data, `invalid_signal` for the envelope or another type.
   */
  readonly parse: (signal: unknown) => Signal<Type, Output>;
  /** `parse`, returning the error in place of throwing it. */
  readonly safeParse: (signal: unknown) => Result<Signal<Type, Output>>;
  /** Whether a signal has this type, and data that is valid as it stands. Nothing is upcast or filled in. */
  readonly is: (signal: unknown) => signal is Signal<Type, Input>;
}

/** The data that handlers get for a definition: `DataOf<typeof OrderPlaced>`. */
export type DataOf<Of extends AnyDefinition> = OutputOf<Of["schema"]>;

/** The signal of a definition, or the union of those that a catalog gives: `SignalOf<typeof OrderPlaced>`. */
export type SignalOf<Of extends AnyDefinition | Catalog> = Of extends AnyDefinition
  ? Signal<Of["type"], DataOf<Of>>
  : Of extends Catalog<infer Known>
    ? Known
    : never;

/**
 * Defines one version of a type of signal.
 *
 * ```ts
 * const OrderPlaced = defineSignal({ type: "order.placed", source: "/shop", schema: zodSchema(order) });
 * const signal = OrderPlaced.create({ data: { orderId: "A-1", total: 19.99 } });
 * ```
 *
 * @throws SigError `invalid_options`.
 */
export function defineSignal<
  const Type extends string,
  Schema extends StandardSchema,
  const Version extends string = "1.0.0",
  Source extends string | undefined = undefined,
  Hint extends Literals = never,
>(
  options: DefinitionOptions<Type, Schema, Version, Source, Hint>,
): NoInfer<Definition<Type, InputOf<Schema>, OutputOf<Schema>, Version, Source extends string ? string : undefined>>;
export function defineSignal(options: DefinitionOptions<string, StandardSchema, string, string>): AnyDefinition {
  const declared = checkDefinition(options);
  const { type, version, source, format } = declared;
  const { check } = options;
  const validator = new Validator(declared.schema, nameOf(declared));
  const lineage = new Lineage([declared]);

  function assertType(given: unknown): void {
    if (given !== type) throw invalidSignal([{ path: "#/type", message: `must be ${show(type)}, not ${show(given)}` }]);
  }

  function create(init: CreateInit<unknown>): Signal {
    if (typeof init !== "object" || init === null) {
      throw invalidSignal([{ path: "#", message: `must be an object with data, not ${show(init)}` }]);
    }
    const named = (init as { readonly type?: unknown }).type;
    if (named !== undefined) assertType(named);
    const given = init.data;
    if (given === undefined && !("data" in init) && validator.validate(undefined).issues) {
      throw validator.invalid([{ path: "#", message: "is missing: write create({ data: … })" }]);
    }
    const data = validator.output(given);
    if (check !== undefined) {
      const broken = brokenRules(check(data), declared);
      if (broken.length > 0) throw validator.invalid(broken);
    }
    const envelope = format === undefined ? init : { ...init, datacontenttype: init.datacontenttype ?? format };
    return buildSignal(envelope, type, (init.source ?? source) as string, data, version);
  }

  function parse(value: unknown): Signal {
    const signal = parseSignal(value);
    assertType(signal.type);
    return lineage.read(signal);
  }

  function is(value: unknown): value is Signal {
    if ((value as Partial<Signal> | null | undefined)?.type !== type) return false;
    const result = safely(() => validator.validate(parseSignal(value).data));
    return result.ok && !result.value.issues;
  }

  const definition: Definition = {
    ...declared,
    check,
    create,
    safeCreate: (init) => safely(() => create(init)),
    parse,
    safeParse: (value) => safely(() => parse(value)),
    is,
  };
  return Object.freeze(definition);
}

function brokenRules(answer: unknown, definition: AnyDefinition): Issue[] {
  if (answer === undefined || answer === null) return [];
  if (typeof answer === "string") return [{ path: "#", message: answer }];
  if (Array.isArray(answer)) return answer.flatMap((each) => brokenRules(each, definition));
  const what = `the check of ${nameOf(definition)}`;
  refusePromise(answer, what);
  const { path, message } = answer as Partial<Issue>;
  if (typeof path === "string" && typeof message === "string") return [{ path, message }];
  throw new SigError("invalid_schema", `${what} must return nothing, a message or issues, not ${show(answer)}`);
}
