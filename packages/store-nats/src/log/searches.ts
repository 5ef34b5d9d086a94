import type { Selector } from "@sig/bus/internal";
import type { Log } from "./log.js";
import { Selection } from "./selection.js";

const PAGE = 1000;
/** The most that one search reads. The next goes on from there. */
const PAGES = 10;
const MAX_KNOWN = 10_000;

/** Looks for the next signal that a subscription wants. It remembers what it has passed, since it is asked every second. */
export class Searches {
  readonly #log: Log;
  readonly #passed = new Map<string, { readonly after: number; readonly through: number }>();

  constructor(log: Log) {
    this.#log = log;
  }

  /** A position up to which nothing above `after` is wanted. `head` must have been read before the call. */
  async unwantedThrough(selector: Selector, after: number, head: number): Promise<number> {
    // A server that has lost power may give out the last positions again.
    const name = JSON.stringify([this.#log.stream.link.losses, selector.patterns, selector.recipient, selector.topic]);
    const known = this.#passed.get(name);
    const resumed = known !== undefined && known.after <= after && after <= known.through;
    const through = await this.#search(new Selection(this.#log, selector), resumed ? known.through : after, head);
    if (this.#passed.size === MAX_KNOWN) this.#passed.clear();
    if (through > after) this.#passed.set(name, { after: resumed ? known.after : after, through });
    return through;
  }

  async #search(selection: Selection, after: number, head: number): Promise<number> {
    if (after >= head) return after;
    const first = await this.#log.firstAfter(selection.filter, after);
    if (first === undefined || first.position > head) return head;
    if (selection.wants(first)) return first.position - 1;
    let last = first.position;
    for (let page = 0; page < PAGES && last < head; page++) {
      const { messages, through } = await this.#log.stretch(selection.filter, last, head, PAGE);
      const wanted = messages.find((message) => selection.wants(message));
      if (wanted) return wanted.position - 1;
      last = through;
    }
    return last;
  }
}
