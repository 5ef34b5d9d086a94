import type { Bus, DeadLetter } from "@sig/bus";
import type { Letter, LetterPage, LetterRow } from "../protocol.js";
import { brief, contentOf } from "./content.js";
import { failuresOf, reasonOf } from "./failures.js";
import { detailOf } from "./log.js";

const PAGE = 50;

/** One page of dead letters: those of one subscription, or of all. */
export async function letterPage(bus: Bus, subscription: string | undefined, after: number): Promise<LetterPage> {
  const letters = await bus.deadLetters.list({ subscription, after, limit: PAGE + 1 });
  return { rows: letters.slice(0, PAGE).map(letterRow), more: letters.length > PAGE };
}

/** A dead letter in full. One whose signal cannot be decoded shows the stored bytes. */
export function letterOf(letter: DeadLetter): Letter {
  const { position, signal, raw } = letter;
  const problem = "This signal cannot be decoded here. Below are its stored bytes.";
  return {
    ...letterRow(letter),
    failures: failuresOf(letter.error),
    signal: signal
      ? detailOf({ position, signal })
      : { position, attributes: [], data: raw && contentOf(raw), problem },
  };
}

function letterRow({ id, subscription, signal, attempts, failedAt, error }: DeadLetter): LetterRow {
  return {
    id,
    subscription,
    type: signal && brief(signal.type),
    subject: signal?.subject && brief(signal.subject),
    attempts,
    failedAt: failedAt.toISOString(),
    message: reasonOf(error),
  };
}
