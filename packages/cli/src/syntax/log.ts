import { type Command, Option } from "commander";
import { WIDEST_LIMITS } from "../limits.js";
import { changing } from "./changing.js";
import { examples } from "./examples.js";
import { duration, instant, moment, text, wholeNumber } from "./values.js";

/** The commands that write and read signals. */
export function addLogCommands(program: Command): void {
  changing(program.command("publish"))
    .summary("store signals from files, standard input or the command line")
    .description(
      "Store CloudEvents: JSON Lines, a JSON array, or one after another. A bad record is reported and skipped.",
    )
    .argument("[file...]", "with none, or with -, standard input")
    .optionsGroup("One signal, in place of files:")
    .option("--type <type>", "what happened, such as order.placed")
    .option("--data <json>", "its data")
    .option("--source <uri>", 'its sender (default: "/sig/cli")')
    .option("--subject <text>", "what it is about")
    .option("--id <id>", "with an id of your own, publishing again is harmless")
    .optionsGroup("Later, as a schedule:")
    .addOption(new Option("--delay <duration>", "after so long: 30s, 15m, 2h, 7d").argParser(duration).conflicts("at"))
    .option("--at <time>", "at this time, as in 2026-03-01T10:00Z", instant)
    .option("--name <name>", "of the schedule, for one signal; it replaces one of that name", text)
    .optionsGroup("Options:")
    .option("--max-bytes <n>", "the largest signal to read (default: 16 MiB)", wholeNumber(1, WIDEST_LIMITS.maxBytes))
    .option("--max-digits <n>", "the longest integer to read (default: 4096)", wholeNumber(20, WIDEST_LIMITS.maxDigits))
    .option("--json", "give the result as JSON")
    .addHelpText(
      "after",
      examples({
        "sig publish orders.jsonl": "import a file",
        'sig publish --type order.placed --data \'{"orderId":"A-1"}\'': "publish one signal",
        "sig publish --type report.due --delay 2h": "publish one in two hours",
        "sig replay | sig publish --store postgres://db.example.com/shop": "move a log to another store",
      }),
    )
    .action(async (files, _, command) =>
      (await import("../commands/publish.js")).publish(files, command.optsWithGlobals()),
    );

  reading(program.command("tail"))
    .summary("follow new signals")
    .description("Follow new signals until Ctrl-C. With --after or --since, start in the past.")
    .addHelpText(
      "after",
      examples({
        "sig tail 'order.**'": "follow everything about orders",
        "sig tail --since 5m | jq .data": "the data of the last five minutes, and of all that follows",
      }),
    )
    .action(async (patterns, _, command) =>
      (await import("../commands/tail.js")).tail(patterns, command.optsWithGlobals()),
    );

  reading(program.command("replay"))
    .summary("read stored signals")
    .description("Read stored signals, oldest first. It delivers nothing to any subscription.")
    .option("--until <time>", "only those stored before then", moment)
    .option("--id <id>", "only the signal with this id, in full", text)
    .addHelpText(
      "after",
      examples({
        "sig replay 'payment.*' --since 2h": "the payments of the last two hours",
        "sig replay --correlation-id ID": "one chain of causes and effects",
        "sig replay > backup.jsonl": "the whole log, as JSON Lines",
      }),
    )
    .action(async (patterns, _, command) =>
      (await import("../commands/replay.js")).replay(patterns, command.optsWithGlobals()),
    );
}

/** What `tail` and `replay` both take. */
function reading(command: Command): Command {
  return command
    .argument("[pattern...]", "which types: * is one segment, and ** any number", ["**"])
    .option("--after <position>", "only those after this position", wholeNumber(0))
    .option("--since <time>", "only those stored since then: 15m, 2h, 2026-03-01T10:00Z", moment)
    .option("--correlation-id <id>", "only this chain of signals, with its first", text)
    .option("--limit <n>", "stop after so many", wholeNumber(0))
    .addOption(new Option("--json", "write JSON Lines, as is the default in a pipe").conflicts("text"))
    .option("--text", "write for people, as is the default on a terminal");
}
