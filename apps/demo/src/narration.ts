import { stdout } from "node:process";
import colors from "picocolors";
import type { Score } from "./pipeline/tally.js";
import type { Charge } from "./shop/till/till.js";

const { bold, green, red } = colors.createColors(stdout.isTTY === true && !process.env.NO_COLOR);

/** A number as people write it. */
export function count(number: number): string {
  return number.toLocaleString("en-US");
}

/** Starts a part of the story. */
export function heading(text: string): void {
  console.log(`\n${bold(text)}`);
}

/** Tells what has happened. */
export function say(text: string): void {
  console.log(`   ${text}`);
}

/** Tells of a problem. */
export function warn(text: string): void {
  console.error(text);
}

/** Prints rows in columns, with numbers to the right. */
export function table(header: readonly string[], rows: readonly (readonly (string | number)[])[]): void {
  const lines = [header, ...rows].map((row) => row.map((cell) => (typeof cell === "number" ? count(cell) : cell)));
  const pad = (cell: string, column: number): string => {
    const width = Math.max(...lines.map((line) => line[column]?.length ?? 0));
    return typeof rows[0]?.[column] === "number" ? cell.padStart(width) : cell.padEnd(width);
  };
  for (const line of lines) say(`  ${line.map(pad).join("   ").trimEnd()}`);
}

/** Prints what billing's table holds, and returns whether each of so many orders has one charge. */
export function showCharges(charges: readonly Charge[], orders: number): boolean {
  const charged = new Set(charges.map(({ order }) => order)).size;
  const isRight = charged === orders && charges.length === orders;
  const verdict = `${count(charges.length - charged)} double, ${count(orders - charged)} missing.`;
  say(
    `Billing's table has ${count(charges.length)} charges for ${count(orders)} orders: ${(isRight ? green : red)(verdict)}`,
  );
  return isRight;
}

/** Prints the tally, and returns whether every signal arrived. */
export function showTally(scores: readonly Score[]): boolean {
  const sum = (column: "lost" | "repeated"): number => scores.reduce((total, score) => total + score[column], 0);
  table(
    ["subscription", "published", "handled", "repeated", "lost"],
    scores.map(({ name, published, handled, repeated, lost }) => [name, published, handled, repeated, lost]),
  );
  if (sum("repeated") > 0)
    say("Delivery is at least once: work that a crash cut off before its acknowledgement repeats.");
  say(bold(sum("lost") === 0 ? green("Nothing was lost.") : red(`Signals were lost: ${count(sum("lost"))}.`)));
  return sum("lost") === 0;
}
