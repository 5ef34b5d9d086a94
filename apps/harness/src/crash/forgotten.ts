import type { Evidence } from "./evidence.js";

/** The places in the journal where a signal starts again whose claim or outcome a killed server may have forgotten. */
export function forgottenRuns({ journal, forgetful = [] }: Evidence): Set<number> {
  const runs = new Set<number>();
  const inDoubt = new Set<string>();
  let recent: string[] = [];
  let server = "back";
  for (const [at, entry] of journal.entries()) {
    if (entry.kind === "server") server = entry.state;
    else if ((entry.kind === "started" || entry.kind === "settled") && forgetful.includes(entry.subscription)) {
      const positions = entry.kind === "started" ? [entry.position] : entry.positions;
      const deliveries = positions.map((position) => `${entry.subscription}/${position}`);
      if (entry.kind === "started" && deliveries.every((delivery) => inDoubt.delete(delivery))) runs.add(at);
      if (server !== "back") recent.push(...deliveries);
    }
    if (server !== "killed") continue;
    for (const delivery of recent) inDoubt.add(delivery);
    recent = [];
  }
  return runs;
}
