import type { Selector } from "@sig/bus/internal";
import { createMatcher, type Matcher } from "@sig/bus/store";
import { type Addresses, addressesOf } from "./addresses.js";
import type { Log } from "./log.js";
import type { Logged } from "./message.js";
import { filterFor } from "./subject.js";

/** What a subscription wants of the log. The server applies the `filter`, and the rest is done here. */
export class Selection {
  readonly filter: string;
  readonly #log: Log;
  readonly #matches: Matcher;
  readonly #addresses: Addresses;

  constructor(log: Log, selector: Selector) {
    this.filter = filterFor(selector.patterns);
    this.#log = log;
    this.#matches = createMatcher(selector.patterns);
    this.#addresses = addressesOf(selector);
  }

  wants(message: Logged): boolean {
    if (!message.matches(this.#matches)) return false;
    const { recipient, topic } = this.#addresses;
    if (recipient === undefined && topic === undefined) return true;
    const to = this.#log.addressesOf(message);
    // What cannot be read may be for anyone.
    if (to === undefined) return true;
    return (recipient !== undefined && to.recipient === recipient) || (topic !== undefined && to.topic === topic);
  }
}
