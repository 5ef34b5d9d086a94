import { createId } from "@sig/core";
import type { Notices } from "../notices.js";

/** What one consumer tells the others of its run. They can do without it, at the cost of a repeat or a delay. */
export interface News {
  /** The circuits that signals have got past, and how many more of each that makes due. */
  readonly reopened: readonly (readonly [circuit: string, count: number])[];
  /** The names of the signals that it has settled late. */
  readonly settled: readonly string[];
  /** It has come back, so some suspects may be none. */
  readonly pardoned: boolean;
}

/** The other consumers of a run. */
export class Peers {
  readonly stop: () => void;
  readonly #id = createId();
  readonly #notices: Notices;
  readonly #run: string;
  #settled = new Set<string>();
  #pardoned = false;

  constructor(notices: Notices, run: string, heard: (news: News) => void) {
    this.#notices = notices;
    this.#run = run;
    this.stop = notices.onNews<News & { readonly from: string }>(run, (news) => {
      if (news.from === this.#id) return;
      for (const name of news.settled) this.#settled.add(name);
      this.#pardoned ||= news.pardoned;
      heard(news);
    });
  }

  /** Sends nothing if there is nothing to say. */
  tell(news: News): void {
    if (!news.pardoned && news.settled.length + news.reopened.length === 0) return;
    this.#notices.tell(this.#run, { ...news, from: this.#id });
  }

  /** What they have settled late since the last call, if anything. */
  takeSettled(): ReadonlySet<string> | undefined {
    const settled = this.#settled;
    if (settled.size === 0) return undefined;
    this.#settled = new Set();
    return settled;
  }

  /** Whether any has come back since the last call. */
  takePardoned(): boolean {
    const pardoned = this.#pardoned;
    this.#pardoned = false;
    return pardoned;
  }
}
