import type { Signal } from "@sig/core";
import type { Defined, IsVague } from "../routing/matching.js";
import type { SignalDefinition } from "./definition.js";

type Families<Type extends string> = Type extends `${infer First}.${infer Rest}`
  ? `${First}.${"**" | (Rest extends `${string}.${string}` ? Families<Rest> : "*")}`
  : never;

/**
 * Any pattern or definition. The patterns that are spelt out here are those that an editor offers. It is given the types
 * and not their signals, which the compiler would go through again at each call.
 */
export type PatternFor<Type extends string> =
  Type | Families<Type> | "**" | (string & Record<never, never>) | SignalDefinition;

type Unmatched<Published extends Signal, Pattern> = Pattern extends string
  ? IsVague<Pattern> extends true
    ? never
    : [Defined<Published, Pattern>] extends [never]
      ? Pattern
      : never
  : never;

/**
 * The argument that says which signals are wanted: one or a list. Only a strict bus has a `Published` of certain types,
 * and there a pattern that matches none of them has to be the sentence that the compiler then shows.
 */
export type Patterns<Pattern, Published extends Signal> = string extends Published["type"]
  ? Pattern | readonly Pattern[]
  : [Unmatched<Published, Pattern>] extends [never]
    ? Pattern | readonly Pattern[]
    : NoInfer<`${Unmatched<Published, Pattern>} matches no definition in the catalog`>;

/** {@link Patterns}, once the compiler has had its say. */
export type AnyPatterns = string | SignalDefinition | readonly (string | SignalDefinition)[];
