import { printable } from "@sig/core/internal";
import type { CompatibilityResult } from "@sig/schema";
import { jsonLine } from "../terminal/json.js";
import { print } from "../terminal/output.js";
import { style } from "../terminal/style.js";

const COLOURS = { compatible: style.green, incompatible: style.red, unknown: style.yellow };

/** Prints a verdict with what follows it on its line, and under that each problem. */
export function printVerdict({ verdict, problems }: CompatibilityResult, rest: string): void {
  print(`${style.bold(COLOURS[verdict](verdict))}${printable(rest)}`);
  for (const problem of problems) {
    print(`  ${style.bold(printable(problem.path))}: ${printable(problem.message)}`);
    if (problem.example !== undefined) print(`    for example: ${jsonLine(problem.example)}`);
  }
}
