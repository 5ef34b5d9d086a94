import { type Command, Option } from "commander";
import { asking, changing } from "./changing.js";
import { examples } from "./examples.js";
import { moment, wholeNumber } from "./values.js";

const load = (): Promise<typeof import("../commands/steer.js")> => import("../commands/steer.js");

/** The commands that show and steer subscriptions. */
export function addSubscriptionCommands(program: Command): void {
  program
    .command("status")
    .summary("show how the subscriptions stand, or one of them in full")
    .description("Show how every subscription stands over all processes, with those in trouble first.")
    .argument("[subscription]", "only this one, with its last failure and the keys that hold its backlog")
    .option("--all", "list all on a terminal too, however many there are")
    .option("--json", "give the result as JSON")
    .addHelpText(
      "after",
      examples({
        "sig status --store nats://nats.example.com": "which subscription is behind?",
        "sig status billing": "why is it retrying, and which key holds its backlog?",
        "sig status --json | jq -e 'all(.subscriptions[]; .lag < 1000)'": "a health check",
      }),
    )
    .action(async (name, _, command) =>
      name === undefined
        ? (await import("../commands/status.js")).status(command.optsWithGlobals())
        : (await import("../commands/status-of.js")).statusOf(name, command.optsWithGlobals()),
    );

  steering(program.command("pause"))
    .summary("stop a subscription in every process")
    .description("Have no process start another handler of a subscription, also after a restart. Running ones finish.")
    .addHelpText("after", examples({ "sig pause billing": "hold its signals until sig resume" }))
    .action(async (name, _, command) => (await load()).pause(name, command.optsWithGlobals()));

  steering(program.command("resume"))
    .description("let a paused subscription go on")
    .addHelpText("after", examples({ "sig resume billing": "handle what has gathered, and go on" }))
    .action(async (name, _, command) => (await load()).resume(name, command.optsWithGlobals()));

  asking(steering(program.command("seek")))
    .summary("move a subscription back or forward in the log")
    .description("Move a subscription. Running handlers are aborted, waiting retries dropped, and dead letters stay.")
    .addOption(new Option("--to <end>", "to either end of the log").choices(["start", "now"]))
    .option("--after <position>", "to the signals after this position", wholeNumber(0))
    .option("--since <time>", "to the signals stored since then: 15m, 2h, 2026-03-01T10:00Z", moment)
    .addHelpText(
      "after",
      examples({
        "sig seek search-index --since 2h": "handle the last two hours again",
        "sig seek mailer --to now": "skip the whole backlog",
      }),
    )
    .action(async (name, _, command) => (await load()).seek(name, command.optsWithGlobals()));

  asking(steering(program.command("remove")))
    .summary("forget a subscription and its dead letters")
    .description("Forget a subscription and its dead letters. Processes that run it leave it. No signal is removed.")
    .addHelpText("after", examples({ "sig remove old-mailer": "retire it, so that it holds back no retention" }))
    .action(async (name, _, command) => (await load()).remove(name, command.optsWithGlobals()));
}

function steering(command: Command): Command {
  return changing(command).argument("<subscription>", "its name");
}
