import type { Log } from "../log/log.js";
import { Selection } from "../log/selection.js";
import { mapInWindows } from "../server/stream.js";
import type { Reach } from "../subscription/reach.js";
import { type SubscriptionRecord, selectorOf } from "../subscription/record.js";

const PAGE = 1000;
const PAGES = 10;

/** A subscription, as retention sees it. */
export interface Keeper extends Reach {
  readonly record: SubscriptionRecord;
  /** It needs nothing up to here. */
  readonly needless: number;
}

/**
 * Deletes the expired signals that lie between those which a stopped subscription is waiting for. That takes reading
 * each, and a request for each, so it is not done ahead of a subscription that is moving.
 */
export class Thinner {
  readonly #log: Log;
  /** How each subscription stood at the last step. */
  #standings = new Set<string>();
  /** What was kept up to here is wanted by one of the `#stopped`. */
  #through = 0;
  #stopped: readonly string[] = [];

  constructor(log: Log) {
    this.#log = log;
  }

  /** Everything up to `trimmed` is gone. */
  async step(keepers: readonly Keeper[], trimmed: number, expired: number): Promise<void> {
    const behind = keepers.filter(({ needless }) => needless < expired);
    const stopped = behind.filter((keeper) => this.#standings.has(standingOf(keeper)));
    this.#standings = new Set(behind.map(standingOf));
    if (this.#stopped.some((standing) => !this.#standings.has(standing))) this.#through = 0;
    this.#stopped = stopped.map(standingOf);

    let end = expired;
    let after = Math.max(trimmed, this.#through);
    for (const keeper of behind) {
      if (!stopped.includes(keeper) || wantsAll(keeper.record)) end = Math.min(end, keeper.needless);
      // The server does not tell which of the signals that it has delivered are unsettled.
      else if (keeper.settled < keeper.read) after = Math.max(after, keeper.read);
    }
    const needs = stopped.map(({ record, needless }) => ({
      needless,
      of: new Selection(this.#log, selectorOf(record)),
    }));
    for (let page = 0; page < PAGES && after < end; page++) {
      const { messages, through } = await this.#log.stretch(">", after, end, PAGE);
      const unwanted = messages.filter(
        (one) => !needs.some(({ needless, of }) => one.position > needless && of.wants(one)),
      );
      await mapInWindows(unwanted, ({ position }) => this.#log.stream.delete(position));
      after = through;
      this.#through = through;
    }
  }
}

function standingOf({ record: { run, version, common }, needless }: Keeper): string {
  return `${run} ${version} ${common} ${needless}`;
}

function wantsAll(record: SubscriptionRecord): boolean {
  const { patterns, recipient, topic } = selectorOf(record);
  return patterns.includes("**") && recipient === undefined && topic === undefined;
}
