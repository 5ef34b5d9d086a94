import { claimsIn, leasesOf } from "../ledger/leases.js";
import type { Answer, Ledger } from "../ledger/ledger.js";
import { stateOf } from "../ledger/state.js";
import { type Probe, type Sample, sampleOf, scaledTo } from "./sample.js";
import { type BusiestKeys, type Findings, type KeyCount, tally } from "./tally.js";

/** A subscription's tables, to be read with no lock. */
export interface BacklogTables
  extends Pick<Ledger, "head" | "terms" | "common" | "progress">,
    Pick<Findings, "keysAt"> {
  /** The signals of the log that it selects. */
  readonly selected: Probe;
  readonly waiting: Probe;
  readonly queued: Probe;
  /** Any `limit` rows of its keys, each with `fresh` and `again` together. */
  keyCounts(limit: number): Answer<readonly KeyCount[]>;
}

const MAX_KEY_ROWS = 10_000;

/** The busiest keys of a subscription that is kept in a ledger. */
export async function busiestInLedger(tables: BacklogTables): Promise<BusiestKeys> {
  const { head, terms, common, progress, keysAt } = tables;
  const { cursor } = progress;
  const { queued } = stateOf(progress);
  const behindCursor = async (probe: Probe, size: number): Promise<Sample> =>
    scaledTo(size, await sampleOf(probe, 0, size > 0 ? cursor : 0));

  // The rows of the keys save sampling the queues, provided that they account for all of them.
  const rows = queued > 0 ? await tables.keyCounts(MAX_KEY_ROWS) : [];
  const counted = rows.filter(({ key, count }) => key !== "" && count > 0);
  const complete = counted.reduce((sum, { count }) => sum + count, 0) === queued;
  const samples: Sample[] = [
    { picks: claimsIn(leasesOf(progress)).map(({ position }) => [position, 1]), exact: true },
    await behindCursor(tables.waiting, progress.waiting - queued),
    await behindCursor(tables.queued, complete ? 0 : queued),
    await sampleOf(tables.selected, cursor, head),
  ];
  return tally({ ordered: terms.ordered, common, samples, counted: complete ? counted : [], keysAt });
}
