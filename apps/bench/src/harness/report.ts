import type { Comparison, Figure, Workload } from "../workload.js";
import type { Rounds } from "./measure.js";

const UNITS: Readonly<Record<Figure, string>> = {
  rate: "/s",
  p99: " ms",
  time: " s",
  memory: " MB",
  cpu: "% of a core",
  instantiations: " instantiations",
};

/** The head of the Markdown table that `rowsOf` fills. */
export const HEADER: string = [
  "| Workload | Measured | Against | Ratio (lowest–highest) | Target |",
  "|---|---|---|---|---|",
].join("\n");

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return ((sorted[(sorted.length - 1) >> 1] as number) + (sorted[sorted.length >> 1] as number)) / 2;
}

export function rowsOf(workload: Workload, rounds: Rounds): string[] {
  return workload.comparisons.map((comparison) => `| ${[workload.name, ...cellsOf(comparison, rounds)].join(" | ")} |`);
}

function cellsOf({ subject, against, figure = "rate", atLeast, atMost }: Comparison, rounds: Rounds): string[] {
  const series = (name: string): number[] => rounds.map((round) => round[name]?.[figure] ?? Number.NaN);
  const shown = (name: string): string => `${name}: ${digits(median(series(name)))}${UNITS[figure]}`;
  const best = figure === "rate" ? Math.max : Math.min;
  const ratios = series(subject).map((value, round) =>
    against.length === 0 ? value : value / best(...against.map((name) => series(name)[round] as number)),
  );
  const result = median(ratios);
  const unit = against.length === 0 ? UNITS[figure] : "×";
  const spread = `${digits(result)}${unit} (${digits(Math.min(...ratios))}–${digits(Math.max(...ratios))})`;
  const met = result >= (atLeast ?? 0) && result <= (atMost ?? Number.POSITIVE_INFINITY);
  const bound = atLeast === undefined ? `≤ ${atMost}` : `≥ ${atLeast}`;
  const target = (atLeast ?? atMost) === undefined ? "" : `${bound}${met ? "" : ", **missed**"}`;
  return [shown(subject), against.map(shown).join("; "), spread, target];
}

function digits(value: number): string {
  return value.toLocaleString("en", { maximumSignificantDigits: 3 });
}
