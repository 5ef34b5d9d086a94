import { createMatcher, type Matcher } from "../routing/matcher.js";
import { createRouter, type Router } from "../routing/router.js";

/** What a subscription wants of the log. With both addresses, either will do. */
export interface Selector {
  readonly patterns: readonly string[];
  readonly recipient?: string | undefined;
  readonly topic?: string | undefined;
}

/** What a store knows of a signal without decoding it. */
export interface Label {
  readonly type: string;
  readonly recipient?: string | null | undefined;
  readonly topic?: string | null | undefined;
}

/** The `recipient` of a signal that was stored without its addresses, and so may be for anyone. No attribute is this. */
export const UNKNOWN_ADDRESS = "\u0002";

interface Addressee<Value> {
  readonly matches: Matcher;
  readonly value: Value;
}

type Index<Value> = Map<string, Set<Addressee<Value>>>;

/** Finds who wants a signal, in a time that does not depend on how many do not. */
export class Selectors<Value> {
  readonly #byType: Router<Value> = createRouter();
  readonly #byRecipient: Index<Value> = new Map();
  readonly #byTopic: Index<Value> = new Map();

  /** Returns the remover. */
  add({ patterns, recipient, topic }: Selector, value: Value): () => void {
    if (recipient === undefined && topic === undefined) return this.#byType.add(patterns, value);
    const addressee = { matches: createMatcher(patterns), value };
    const removers = [enter(this.#byRecipient, recipient, addressee), enter(this.#byTopic, topic, addressee)];
    return () => {
      for (const remove of removers) remove();
    };
  }

  /** Whether `test` holds for anyone who wants this. It may be asked about one twice. */
  some({ type, recipient, topic }: Label, test: (value: Value) => boolean): boolean {
    for (const value of this.#byType.match(type)) if (test(value)) return true;
    if (recipient === UNKNOWN_ADDRESS) {
      return [...this.#byRecipient.values(), ...this.#byTopic.values()].some((all) => among(all, type, test));
    }
    return (
      (typeof recipient === "string" && among(this.#byRecipient.get(recipient), type, test)) ||
      (typeof topic === "string" && among(this.#byTopic.get(topic), type, test))
    );
  }
}

function among<Value>(all: Set<Addressee<Value>> | undefined, type: string, test: (value: Value) => boolean): boolean {
  if (all !== undefined) for (const { matches, value } of all) if (matches(type) && test(value)) return true;
  return false;
}

function enter<Value>(index: Index<Value>, address: string | undefined, addressee: Addressee<Value>): () => void {
  if (address === undefined) return () => {};
  const all = index.get(address) ?? new Set();
  index.set(address, all.add(addressee));
  return () => {
    if (all.delete(addressee) && all.size === 0) index.delete(address);
  };
}
