import {
  type BusiestKeys,
  claimsIn,
  type Keyed,
  keyedAt,
  leasesOf,
  type Probe,
  type Sample,
  sampleOf,
  scaledTo,
  stretchOf,
  tally,
} from "@sig/bus/internal";
import { redrivenSubject } from "../letters.js";
import { Selection } from "../log/selection.js";
import type { Opened } from "../open.js";
import type { OrderedState } from "../ordered/state.js";
import { mapInWindows, type Stream } from "../server/stream.js";
import { type Reach, reachOf } from "./reach.js";
import { readRecord, type SubscriptionRecord, selectorOf } from "./record.js";

/** With an address, most of a page may be for others. */
const MIN_PAGE = 256;

export async function busiestKeys(store: Opened, name: string): Promise<BusiestKeys | undefined> {
  const record = (await readRecord(store.bucket, name))?.value;
  if (record === undefined) return undefined;
  const { ordered, common = "{}", state } = record;
  const reach = await reachOf(store, record);
  const selected = selectedBy(store, record);
  const samples = [
    state ? inState(state) : await delivered(store, record, reach, selected),
    await redriven(store, record),
    await sampleOf(selected, reach.read, await store.log.head()),
  ];
  return tally({ ordered, common, samples, counted: [], keysAt: (positions) => keysAt(store, positions) });
}

/** The state has only digests of the keys. The last signal that is parked behind one stands for all that are. */
function inState(state: OrderedState): Sample {
  const single = [
    ...claimsIn(leasesOf(state)).map(({ position }) => position),
    ...state.due.map(([position]) => position),
    ...state.parked.flatMap(({ revived }) => revived),
  ];
  const parked = state.parked.flatMap(({ last, count }) => (count > 0 ? [[last, count] as const] : []));
  return { picks: [...single.map((position) => [position, 1] as const), ...parked], exact: true };
}

/**
 * The server says how many of its deliveries are unsettled, and not which. They are all that it has made since its
 * floor, if the numbers agree. If not, those that have been given back have notes, and stand for the rest.
 */
async function delivered(store: Opened, record: SubscriptionRecord, reach: Reach, selected: Probe): Promise<Sample> {
  const pending = reach.durable?.num_ack_pending ?? 0;
  if (pending === 0) return { picks: [], exact: true };
  const recent = await sampleOf(selected, reach.settled, reach.read);
  if (recent.picks.reduce((sum, [, weight]) => sum + weight, 0) <= pending) return recent;
  const noted = await sampleStream(store.bucket, 0, async (after) => {
    const note = await store.bucket.next(`*.${record.run}.log.*`, after);
    return note === null ? undefined : [note.seq, Number(note.subject.split(".").at(-1))];
  });
  const picks = [...new Map(noted.picks)].filter(([position]) => position > reach.settled);
  return scaledTo(pending, { picks, exact: noted.exact && picks.length === pending });
}

/** The redriven letters that are neither settled nor, in an ordered subscription, taken into its state. */
function redriven({ letters }: Opened, { id, state, lettersAfter = 0 }: SubscriptionRecord): Promise<Sample> {
  return sampleStream(letters.stream, Math.max(lettersAfter, state?.redrivenThrough ?? 0), async (after) => {
    const [filed] = await letters.list(redrivenSubject(id), after, 1);
    return filed && [filed.id, filed.letter.position];
  });
}

/** Samples the messages of another stream, each of which is about one position of the log. */
async function sampleStream(
  stream: Stream,
  start: number,
  next: (after: number) => Promise<readonly [seq: number, position: number] | undefined>,
): Promise<Sample> {
  const positions = new Map<number, number>();
  const probe: Probe = async (after, through, limit) => {
    const found: number[] = [];
    while (found.length < limit) {
      const message = await next(found.at(-1) ?? after);
      if (message === undefined || message[0] > through) break;
      found.push(message[0]);
      positions.set(...message);
    }
    return stretchOf(found, through, limit);
  };
  const { picks, exact } = await sampleOf(probe, start, (await stream.info()).state.last_seq);
  return { picks: picks.map(([seq, weight]) => [positions.get(seq) as number, weight]), exact };
}

function selectedBy({ log }: Opened, record: SubscriptionRecord): Probe {
  const selection = new Selection(log, selectorOf(record));
  return async (after, end, limit) => {
    const { messages, through } = await log.stretch(selection.filter, after, end, Math.max(limit, MIN_PAGE));
    const wanted = messages.filter((message) => selection.wants(message)).map(({ position }) => position);
    return stretchOf(wanted.slice(0, limit), through, limit);
  };
}

async function keysAt({ log }: Opened, positions: readonly number[]): Promise<Keyed[]> {
  const found = await mapInWindows(positions, async (position) => {
    const message = await log.get(position);
    return keyedAt(position, message && log.decode(message).signal);
  });
  return found.flat();
}
