import { createInterface } from "node:readline";
import { printable } from "@sig/core/internal";
import { UsageError } from "../exit.js";

/** What a command takes that asks first. */
export interface Consent {
  readonly yes?: boolean;
}

/** Refuses what cannot be undone, unless it has been agreed to or there is a person to ask. */
export function checkCanAsk(what: string, { yes }: Consent): void {
  if (yes || (process.stdin.isTTY && process.stderr.isTTY)) return;
  throw new UsageError(`${what} cannot be undone, and there is no one to ask: add --yes`);
}

/** Asks a question. Anything but a yes is a no. */
export async function confirm(question: string): Promise<boolean> {
  process.stderr.write(`${printable(question)} [y/N] `);
  for await (const answer of createInterface({ input: process.stdin })) return /^y(es)?$/i.test(answer.trim());
  process.stderr.write("\n");
  return false;
}
