import type { Command } from "commander";
import { asking, changing } from "./changing.js";
import { examples } from "./examples.js";
import { each, text, wholeNumber } from "./values.js";

const load = (): Promise<typeof import("../commands/schedules.js")> => import("../commands/schedules.js");

/** The commands about signals that wait for their time. */
export function addScheduleCommands(program: Command): void {
  const schedules = program
    .command("schedules")
    .summary("list or cancel schedules")
    .description("Schedules are the signals that wait for their time. sig publish --delay makes one.")
    .addHelpText("after", examples({ "sig schedules list --limit 10": "what comes next?" }));

  schedules
    .command("list")
    .description("show what waits, soonest first")
    .option("--limit <n>", "stop after so many", wholeNumber(0))
    .option("--json", "write JSON Lines")
    .addHelpText(
      "after",
      examples({ "sig schedules list --json | jq -r .signal.type | sort | uniq -c": "count them by their type" }),
    )
    .action(async (_, command) => (await load()).list(command.optsWithGlobals()));

  asking(changing(schedules.command("cancel")))
    .description("remove schedules, which then publish nothing more")
    .argument("<name...>", "as the list shows them", each(text))
    .option("--json", "give the result as JSON")
    .addHelpText("after", examples({ "sig schedules cancel remind:A-1": "call off one reminder" }))
    .action(async (names, _, command) => (await load()).cancel(names, command.optsWithGlobals()));
}
