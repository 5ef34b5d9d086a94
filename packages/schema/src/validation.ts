import { type Issue, SigError, type SigErrorOptions, ValidationError } from "@sig/core";
import { messageOf, pointer, printable, type Rule, safely } from "@sig/core/internal";
import { internalsOf } from "./adapter.js";
import { withoutUndefined } from "./data/undefined.js";
import { firstDifference } from "./difference.js";
import { asynchronous, isAbandonedPromise } from "./promise.js";
import { keysOf, type StandardIssue, type StandardResult, type StandardSchema } from "./standard-schema.js";
import { zodFindings } from "./zod/issues.js";
import { isZodNode, someNode, transforms } from "./zod/reflection.js";
import { type Doubt, doubtOfDefaults, seesUndefined } from "./zod/risks.js";
import { revive } from "./zod/wire.js";

export const schemaRule: Rule = {
  expected: "a Standard Schema, such as zodSchema(…), jsonSchema(…) or a Valibot schema",
  test: (value) => typeof (value as Partial<StandardSchema> | null)?.["~standard"]?.validate === "function",
};

type Validate = StandardSchema["~standard"]["validate"];

/** The ways in which data that a schema has accepted may yet fail on receipt. A schema with none is run only once. */
interface Risks {
  readonly transforms: boolean;
  readonly doubtsDefault: Doubt | undefined;
  readonly seesUndefined: boolean;
}

/** Runs one schema, whatever its back end, and answers at once. */
export class Validator {
  readonly #name: string;
  readonly #validate: Validate;
  readonly #source: unknown;
  readonly #isZod: boolean;
  #knownRisks: Risks | undefined;

  /** `name` says whose schema it is, in errors. */
  constructor(schema: StandardSchema, name: string) {
    const standard = schema["~standard"];
    if ((schema as { async?: unknown }).async === true) throw asynchronous(`the schema of ${name}`);
    this.#source = sourceOf(schema);
    this.#isZod = isZodNode(this.#source);
    this.#name = name;
    this.#validate = standard.validate.bind(standard);
  }

  /** For data that a program made. */
  validate(data: unknown): StandardResult {
    return this.#run(data, false);
  }

  /** For data that may have come over a wire. */
  receive(data: unknown): StandardResult {
    return this.#run(data, this.#isZod);
  }

  /** Whether it accepts data on receipt. A schema that throws does not. */
  takes(data: unknown): boolean {
    const result = safely(() => this.receive(data));
    return result.ok && !result.value.issues;
  }

  /** The data of a new signal. It will be validated again on receipt, so it must come through that unchanged. */
  output(data: unknown): unknown {
    const result = this.#run(data, false);
    if (result.issues) throw this.invalid(this.issues(result.issues));
    const { value } = result;
    const risks = this.#risks();
    if (risks.transforms) this.#assertStable(value);
    else if (risks.doubtsDefault?.(data, value)) {
      this.#assertReceived(value, ", whose schema refuses a default of its own");
    }
    this.assertReadable(value);
    return value;
  }

  /** Throws if data that is valid as it stands will not be once it has been over a wire. */
  assertReadable(data: unknown): void {
    if (!this.#risks().seesUndefined) return;
    const sent = withoutUndefined(data);
    if (sent !== data) this.#assertReceived(sent, " once it is sent, which leaves out a property that is undefined");
  }

  issues(issues: readonly StandardIssue[]): Issue[] {
    const found: readonly StandardIssue[] = this.#isZod ? zodFindings(issues) : issues;
    return Array.from(found, (issue) => ({ path: pointer(keysOf(issue)), message: printable(issue.message) }));
  }

  invalid(issues: readonly Issue[], note: string = "", options?: SigErrorOptions): ValidationError {
    return new ValidationError("invalid_data", `the data is not valid for ${this.#name}${note}`, issues, options);
  }

  /** Not known before the first use, since a lazy schema may name one that is defined further down. */
  #risks(): Risks {
    this.#knownRisks ??= risksOf(this.#source);
    return this.#knownRisks;
  }

  #assertReceived(data: unknown, note: string): void {
    const { issues } = this.receive(data);
    if (issues) throw this.invalid(this.issues(issues), note);
  }

  #run(given: unknown, revives: boolean): StandardResult {
    try {
      const data = revives ? revive(this.#source, given) : given;
      const result = this.#validate(data);
      if (!isAbandonedPromise(result)) return result;
      this.#rethrow(data);
    } catch (cause) {
      if (cause instanceof SigError) throw cause;
      throw this.invalid([{ path: "#", message: `could not be validated: ${messageOf(cause)}` }], "", { cause });
    }
    throw asynchronous(`the schema of ${this.#name}`);
  }

  /** Zod answers with a promise also when a refinement throws. Asking it again tells the two apart. */
  #rethrow(data: unknown): void {
    try {
      if (this.#isZod) (this.#source as { safeParse?: (data: unknown) => unknown }).safeParse?.(data);
    } catch (error) {
      if (!/synchronous parse/i.test(messageOf(error))) throw error;
    }
  }

  #assertStable(output: unknown): void {
    const again = this.validate(output);
    const changed = again.issues ? undefined : firstDifference(output, again.value);
    if (!again.issues && !changed) return;
    const issues = again.issues
      ? this.issues(again.issues)
      : [
          {
            path: pointer(changed ?? []),
            message: "changes each time that it is validated: move this transform out of the schema",
          },
        ];
    throw this.invalid(issues, ", whose schema must accept its own output unchanged, because it runs again on receipt");
  }
}

function risksOf(source: unknown): Risks {
  if (!isZodNode(source)) return { transforms: false, doubtsDefault: undefined, seesUndefined: true };
  return {
    transforms: someNode(source, transforms),
    doubtsDefault: doubtOfDefaults(source),
    seesUndefined: seesUndefined(source),
  };
}

/** The schema inside an adapter, or the schema itself. */
export function sourceOf(schema: StandardSchema): unknown {
  return internalsOf(schema)?.source ?? schema;
}
