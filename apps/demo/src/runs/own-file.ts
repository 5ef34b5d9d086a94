import { open } from "node:fs/promises";
import { resolve } from "node:path";
import type { Bus } from "@sig/bus";
import { SigError, type Signal } from "@sig/core";
import { safeReadSignals } from "@sig/serde";
import { count, heading, say, showTally, warn } from "../narration.js";
import { withPipeline } from "../pipeline/pipeline.js";
import { serde } from "../pipeline/place.js";
import { Tally } from "../pipeline/tally.js";
import { abortSignal, stop } from "../stopping.js";

type Outcome = "stored" | "duplicate" | "refused";

/** Publishes that overlap share a commit, so many at once cost little more than one. */
const AT_ONCE = 500;

/** Sends a user's own CloudEvents down the pipeline. Resolves to whether every one was good, and arrived. */
export async function runOwnFile(file: string, storeUrl: string | undefined): Promise<boolean> {
  // npm runs its scripts in the project's folder, and says in INIT_CWD where the command was typed.
  await using input = await open(resolve(process.env.INIT_CWD ?? "", file));
  if ((await input.stat()).isDirectory()) throw new Error(`${file} is a folder: give a file of CloudEvents`);

  const tally = new Tally({ worker: "**", partner: "**" });
  const counts: Record<Outcome, number> = { stored: 0, duplicate: 0, refused: 0 };
  heading("Your events on Sig");
  say("Each is stored, handled by a worker process, and sent to a partner as a signed webhook.\n");

  await withPipeline(
    { work: "archive", storeUrl, partnerPattern: "**", record: tally.record },
    async ({ bus, drained }) => {
      heading(`Reading ${file}`);
      const publishing: Promise<unknown>[] = [];
      for await (const record of safeReadSignals(input.createReadStream({ signal: abortSignal }), { serde })) {
        const outcome = record.ok ? publish(bus, record.value, record.line) : refuse(record.error.message);
        publishing.push(Promise.resolve(outcome).then((how) => counts[how]++));
        if (publishing.length === AT_ONCE) await Promise.all(publishing.splice(0));
      }
      await Promise.all(publishing);
      say(`${count(counts.stored)} stored, ${count(counts.duplicate)} duplicate, ${count(counts.refused)} refused`);
      await drained();
    },
  );
  if (counts.stored === 0) throw new Error(`${file} holds no valid event`);

  heading("The tally, from what the worker and the partner really received");
  return showTally(tally.scores()) && counts.refused === 0;
}

async function publish(bus: Bus, signal: Signal, line: number): Promise<Outcome> {
  try {
    const { duplicate } = await bus.publish(signal);
    return duplicate ? "duplicate" : "stored";
  } catch (error) {
    // A valid event can still be more than the store takes. Any other failure is the store's, and ends the run.
    if (error instanceof SigError && error.code === "limit_exceeded") return refuse(`line ${line}: ${error.message}`);
    stop(error);
    return "refused";
  }
}

function refuse(problem: string): Outcome {
  warn(`   ${problem}`);
  return "refused";
}
