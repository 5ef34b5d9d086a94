import type { Signal } from "@sig/core";
import type { SignalDefinition } from "../definitions/definition.js";

// A pattern is looked up among the types, and one with wildcards is compared only with those that have its words in them.
// Each call of a generic method still has the compiler go through all of `Known`, to substitute its type arguments.

type Segments<Text extends string> = Text extends `${infer First}.${infer Rest}` ? [First, ...Segments<Rest>] : [Text];

type SegmentsMatch<Pattern, Type> = Pattern extends [infer First, ...infer Rest]
  ? First extends "**"
    ? SegmentsMatch<Rest, Type> extends true
      ? true
      : Type extends [unknown, ...infer Others]
        ? SegmentsMatch<Pattern, Others>
        : false
    : Type extends [infer Segment, ...infer Others]
      ? First extends "*"
        ? SegmentsMatch<Rest, Others>
        : Segment extends First
          ? SegmentsMatch<Rest, Others>
          : false
      : false
  : Type extends []
    ? true
    : false;

/** Whether text is not known in full until the program runs, as `string` and `` `order.${string}` `` are not. */
export type IsVague<Text extends string> = Record<never, 1> extends Record<Text, 1> ? true : false;

/** The members of `Known` whose type is spelt out, by that type. */
type ByType<Known extends Signal> = {
  [Each in Known as IsVague<Each["type"]> extends true ? never : Each["type"]]: Each;
};

/** The other members. */
type Vague<Known extends Signal> = Known extends unknown
  ? IsVague<Known["type"]> extends true
    ? Known
    : never
  : never;

/** The member of `Known` that stands for any other type, if it has one. */
type Open<Known extends Signal> = Known extends unknown ? (string extends Known["type"] ? Known : never) : never;

type AfterWildcards<Text extends string> = Text extends `${"*" | "."}${infer Rest}` ? AfterWildcards<Rest> : Text;

/** All that a pattern matches, and more: its words, with any text between them. */
type Roughly<Pattern extends string> = Pattern extends `${infer Head}*${infer Tail}`
  ? `${Head extends `${infer Words}.` ? Words : Head}${string}${Roughly<AfterWildcards<Tail>>}`
  : Pattern;

/** It does without `keyof Signals`, which the compiler would work out each time. */
type Among<Signals extends { readonly [type: string]: unknown }, Pattern extends string, Type> = Type extends string
  ? SegmentsMatch<Segments<Pattern>, Segments<Type>> extends true
    ? Signals[Type]
    : never
  : never;

type AmongVague<Signals extends Signal, Pattern extends string> = Signals extends unknown
  ? string extends Signals["type"]
    ? never
    : SegmentsMatch<Segments<Pattern>, Segments<Signals["type"]>> extends true
      ? Signals
      : never
  : never;

/** The types that are spelt out in `Known`. */
export type TypeIn<Known extends Signal> = Known extends unknown
  ? IsVague<Known["type"]> extends true
    ? never
    : Known["type"]
  : never;

/** The members of `Known` that have a definition, and whose type matches. */
export type Defined<Known extends Signal, Pattern extends string> =
  Among<ByType<Known>, Pattern, TypeIn<Known> & Roughly<Pattern>> | AmongVague<Vague<Known>, Pattern>;

type OfPattern<Known extends Signal, Pattern extends string> =
  IsVague<Pattern> extends true
    ? Known
    : Defined<Known, Pattern> extends infer Found extends Known
      ? Pattern extends `${string}*${string}`
        ? Found | Open<Known>
        : [Found] extends [never]
          ? Open<Known>
          : Found
      : never;

/**
 * The signals among `Known` that a pattern matches, or the signal of a definition: what a handler for it receives. A
 * catalog that allows unknown types adds plain `Signal`, except for a pattern that spells out a type that it knows.
 */
export type Matching<Known extends Signal, Pattern extends string | SignalDefinition> = Pattern extends string
  ? OfPattern<Known, Pattern>
  : Pattern extends SignalDefinition<infer Parsed>
    ? Parsed
    : never;
