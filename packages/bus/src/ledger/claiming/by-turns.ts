import type { KeyLimits } from "../../store/limits.js";
import { type Books, FIRST } from "../books.js";
import { type Claim, claimOn, freshClaim, type Lease } from "../leases.js";
import { EXCHANGE_BYTES } from "../ledger.js";
import { earliest, type Haul } from "./haul.js";
import { Keys } from "./keys.js";
import { type Arrival, Line } from "./line.js";

// Under `perKey` the cursor keeps up with the log, however much is unsettled. What cannot be claimed at once is queued
// behind its key, and the keys stand in one line. So a claim looks at a few keys, and never into a backlog.

/** How many new signals, and how many due ones, an exchange sorts to their keys. */
export const INTAKE = 5000;
/** Signals with no key take their turn like one key, which has no limit. No attribute is empty. */
export const NO_KEY = "";

/** How many slots each key has in these leases. One that is reserved has none left. */
export function slotsTaken(leases: readonly Lease[]): Map<string, number> {
  const taken = new Map<string, number>();
  for (const { claims, reserves } of leases) {
    for (const { slot } of claims) if (slot !== null) taken.set(slot, (taken.get(slot) ?? 0) + 1);
    if (reserves !== undefined) taken.set(reserves, Number.POSITIVE_INFINITY);
  }
  return taken;
}

/** Claims one signal of each key in turn. With no room, it only puts the `freed` keys back in line. */
export async function claimByTurns(
  books: Books,
  limits: KeyLimits,
  room: number,
  leases: readonly Lease[],
  freed: readonly string[],
): Promise<Haul> {
  const { state, now } = books;
  const { arrivals, flooded, moreAt } = room > 0 ? await intake(books) : { arrivals: [], flooded: false, moreAt: null };
  // One more than can be served, which shows when the next is due.
  const front = room > 0 ? room + 1 : 0;
  const keys = await Keys.read(books, arrivals.map(({ key }) => key).concat(state.queued > 0 ? freed : []), front);
  const inLine = [...keys.all.values()].filter(({ due }) => due !== null && due <= now).length;

  const taken = slotsTaken(leases);
  const lines = new Map<string, Line>();
  const lineOf = (key: string): Line => {
    let line = lines.get(key);
    if (line === undefined) {
      const row = keys.get(key);
      if (row.due === null || row.fresh + row.again === 0) {
        row.due = now;
        row.turn = ++state.turn;
      }
      line = new Line(row, key === NO_KEY ? {} : limits, taken.get(key) ?? 0, now);
      lines.set(key, line);
    }
    return line;
  };
  for (const { key, fresh, again } of keys.all.values()) if (fresh + again > 0) lineOf(key);
  for (const arrival of arrivals) lineOf(arrival.key).add(arrival);

  // Until a flood is sorted, a quiet key may be hidden behind it. A slot is left free, which keeps the exchanges coming.
  const { claims, count } = await serve(books, [...lines.values()], flooded ? room - 1 : room);
  const left: Arrival[] = [];
  for (const line of lines.values()) line.end(left);
  await books.enqueue(left);
  const nextKey = await keys.save();
  const unseen = (front > 0 && inLine >= front) || claims.length < count;
  return { claims, moreAt: unseen ? now : earliest(moreAt, nextKey) };
}

async function intake(books: Books): Promise<{ arrivals: Arrival[]; flooded: boolean; moreAt: number | null }> {
  const { ledger, now } = books;
  const arrivals: Arrival[] = [];
  let firstDue = await books.firstDue(FIRST);
  if (firstDue !== null && firstDue <= now) {
    for (const past of await books.takeDue(FIRST, now, INTAKE)) {
      arrivals.push({ key: past.logKey ?? NO_KEY, position: past.position, size: past.size, past });
    }
    firstDue = await books.firstDue(FIRST);
  }
  if (books.cursor < ledger.head) {
    const { entries, through } = await ledger.scan(books.cursor, INTAKE);
    for (const { logKey, position, size } of entries) {
      arrivals.push({ key: logKey ?? NO_KEY, position, size, past: undefined });
    }
    books.cursor = through;
  }
  const moreAt = books.cursor < ledger.head ? now : firstDue;
  return { arrivals, flooded: arrivals.length >= INTAKE && moreAt !== null && moreAt <= now, moreAt };
}

/** Goes round the lines. There are fewer claims than `count` if a seek or a late success has thinned a queue. */
async function serve(books: Books, lines: readonly Line[], room: number): Promise<{ claims: Claim[]; count: number }> {
  const claims: Claim[] = [];
  const round = lines
    .filter((line) => line.ready)
    .sort(({ row: a }, { row: b }) => (a.due ?? 0) - (b.due ?? 0) || a.turn - b.turn);
  let count = 0;
  let bytes = 0;
  for (const line of round) {
    if (count === room || bytes >= EXCHANGE_BYTES) break;
    const arrival = line.give();
    count++;
    bytes += arrival?.size ?? line.row.largest;
    if (arrival !== undefined) {
      const { key, position, past } = arrival;
      claims.push(past === undefined ? freshClaim(position, null, key) : claimOn(past, key));
    }
    line.row.turn = ++books.state.turn;
    if (line.ready) round.push(line);
  }
  const wanted = lines.flatMap(({ row: { key }, fromFresh, fromAgain }) => [
    ...(fromFresh > 0 ? [{ key, again: false, count: fromFresh }] : []),
    ...(fromAgain > 0 ? [{ key, again: true, count: fromAgain }] : []),
  ]);
  for (const { key, signal } of await books.dequeue(wanted)) claims.push(claimOn(signal, key));
  return { claims: claims.sort((a, b) => a.position - b.position), count };
}
