import type { Bus, DeadLetter } from "@sig/bus";

const PAGE = 200;

/** Which dead letters to read. */
export interface Selection {
  readonly subscription: string | undefined;
  readonly ids: readonly number[] | undefined;
  readonly after?: number | undefined;
  readonly limit?: number | undefined;
}

/** Every dead letter of a selection, oldest first, a page at a time. */
export async function* deadLettersOf(bus: Bus, selection: Selection): AsyncGenerator<DeadLetter> {
  const { subscription, ids } = selection;
  let { after, limit: left = Number.POSITIVE_INFINITY } = selection;
  while (left > 0) {
    const page = await bus.deadLetters.list({ subscription, ids, after, limit: Math.min(left, PAGE) });
    yield* page;
    left = page.length < PAGE ? 0 : left - PAGE;
    after = page.at(-1)?.id;
  }
}

/** The ids that were typed, each once. None means all. */
export function distinct(ids: readonly number[]): number[] | undefined {
  return ids.length === 0 ? undefined : [...new Set(ids)];
}
