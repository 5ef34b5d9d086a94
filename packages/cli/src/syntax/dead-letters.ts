import type { Command } from "commander";
import { asking, changing } from "./changing.js";
import { examples } from "./examples.js";
import { each, wholeNumber } from "./values.js";

const ids = each(wholeNumber(0));

/** The commands about dead letters. */
export function addDeadLetterCommands(program: Command): void {
  const dlq = program
    .command("dlq")
    .summary("list, redrive or purge dead letters")
    .description("Dead letters are the signals that a subscription has given up on.")
    .addHelpText(
      "after",
      examples({ "sig dlq list": "see what failed, and why", "sig dlq redrive billing": "have billing try again" }),
    );

  dlq
    .command("list")
    .description("show what failed and why, oldest first")
    .argument("[subscription]", "by default, every one")
    .argument("[id...]", "only these, in full and with their stack traces", ids)
    .option("--after <id>", "only those after this dead letter", wholeNumber(0))
    .option("--limit <n>", "stop after so many", wholeNumber(0))
    .option("--json", "write JSON Lines")
    .addHelpText(
      "after",
      examples({
        "sig dlq list billing 17": "all that is known of one dead letter",
        "sig dlq list --json | jq -r .error.message | sort | uniq -c": "count them by their reason",
      }),
    )
    .action(async (subscription, ids, _, command) =>
      (await import("../commands/dlq-list.js")).list(subscription, ids, command.optsWithGlobals()),
    );

  selecting(dlq.command("redrive"))
    .description("give dead letters back to their subscription, with their attempts reset")
    .addHelpText(
      "after",
      examples({ "sig dlq redrive billing 17": "try one again", "sig dlq redrive billing": "and then all the rest" }),
    )
    .action(async (subscription, ids, _, command) =>
      (await import("../commands/dlq-change.js")).redrive(subscription, ids, command.optsWithGlobals()),
    );

  asking(selecting(dlq.command("purge")))
    .description("forget dead letters, which are then never handled; their signals stay in the log")
    .addHelpText("after", examples({ "sig dlq purge billing 17 18 --yes": "give up on two for good" }))
    .action(async (subscription, ids, _, command) =>
      (await import("../commands/dlq-change.js")).purge(subscription, ids, command.optsWithGlobals()),
    );
}

/** What `redrive` and `purge` both take. */
function selecting(command: Command): Command {
  return changing(command)
    .argument("<subscription>", "its name")
    .argument("[id...]", "by default, all of its dead letters", ids)
    .option("--json", "give the result as JSON");
}
