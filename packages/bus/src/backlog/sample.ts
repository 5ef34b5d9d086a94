import type { Answer } from "../ledger/ledger.js";

/** The first members of a set within a range, in order. */
export interface Stretch {
  readonly positions: readonly number[];
  /** How far it looked. It may stop early, to bound its work, but not at `after`. */
  readonly through: number;
}

/** Finds at most `limit` members above `after`, up to and including `through`. */
export type Probe = (after: number, through: number, limit: number) => Answer<Stretch>;

/** Members of a set, each with the number of members that it stands for. */
export interface Sample {
  readonly picks: readonly (readonly [position: number, weight: number])[];
  /** Whether the weights are counts, and not estimates. */
  readonly exact: boolean;
}

/** A range, and what was found at its start. */
interface Part {
  readonly after: number;
  readonly through: number;
  readonly found: Stretch;
}

/** A set of up to this many is counted. */
const FIRST_LOOK = 1000;
const PROBES = 64;
const PROBE_SIZE = 32;

/**
 * Samples a set of positions with a fixed number of probes. The front of a backlog says little about the rest, and a
 * backlog may be a few clusters in a long log. So each probe halves the part that seems to hide the most.
 */
export async function sampleOf(probe: Probe, after: number, through: number): Promise<Sample> {
  if (after >= through) return { picks: [], exact: true };
  const look = async (from: number, to: number, limit: number): Promise<Part> => {
    const found = await probe(from, to, limit);
    // A gap before a full stretch says nothing about what follows it.
    return { after: found.positions.length === limit ? (found.positions[0] as number) - 1 : from, through: to, found };
  };
  const parts = [await look(after, through, FIRST_LOOK)];
  for (let count = 0; count < PROBES; count++) {
    const hidden = parts.map((part, at) => hiddenIn(part, parts[at + 1]));
    const index = hidden.indexOf(Math.max(...hidden));
    const widest = parts[index] as Part;
    const seen = widest.found.through;
    const rest = widest.through - seen;
    if (rest <= 0) break;
    // What is no longer than the stretch before it may well be finished by one more.
    const middle = rest <= seen - widest.after ? seen : seen + Math.floor(rest / 2);
    parts.splice(index, 1, { ...widest, through: middle }, await look(middle, widest.through, PROBE_SIZE));
  }
  return {
    picks: parts.flatMap((part) => part.found.positions.map((position) => [position, weightOf(part)] as const)),
    exact: parts.every((part) => part.found.through >= part.through),
  };
}

/** The answer of a probe whose query has only a limit, and does not stop early. */
export function stretchOf(positions: readonly number[], through: number, limit: number): Stretch {
  return { positions, through: positions[limit - 1] ?? through };
}

/** Makes the weights of an estimate add up to the size of the set, where that is known. */
export function scaledTo(size: number, sample: Sample): Sample {
  if (sample.exact) return sample;
  const total = sample.picks.reduce((sum, [, weight]) => sum + weight, 0);
  return { picks: sample.picks.map(([position, weight]) => [position, (weight * size) / total]), exact: false };
}

function weightOf({ after, through, found }: Part): number {
  return found.through >= through ? 1 : (through - after) / (found.through - after);
}

/** What has not been seen of a part may be as dense as its start, or as that of the next. */
function hiddenIn(part: Part, next: Part = part): number {
  return (part.through - part.found.through) * Math.max(densityOf(part), densityOf(next));
}

/** The half keeps a part in the running in which nothing was found. */
function densityOf({ after, found }: Part): number {
  return (found.positions.length + 0.5) / (found.through - after);
}
