import { SigError } from "@sig/core";
import { messageOf } from "@sig/core/internal";
import { Command, CommanderError, Option } from "commander";
import { EXIT, UsageError } from "./exit.js";
import { addDeadLetterCommands } from "./syntax/dead-letters.js";
import { examples } from "./syntax/examples.js";
import { addLogCommands } from "./syntax/log.js";
import { addScheduleCommands } from "./syntax/schedules.js";
import { addSchemaCommands } from "./syntax/schemas.js";
import { addServeCommand } from "./syntax/serve.js";
import { addSubscriptionCommands } from "./syntax/subscriptions.js";
import { noteLines, print, problem } from "./terminal/output.js";
import { version } from "./version.js";

const STORES = `
Stores:
  signals.db                                      a SQLite file
  postgres://user:password@host/db?schema=NAME    PostgreSQL (the schema is "sig" by default)
  nats://user:password@host:4222?stream=NAME      NATS JetStream (the stream is "sig" by default)`;

/** The whole syntax. A command's own code, and all that it needs, is loaded only when that command runs. */
function createProgram(argv: readonly string[]): Command {
  const program: Command = new Command("sig")
    .description("See and operate a Sig store.")
    .addOption(new Option("--store <file|url>", "where the signals are").env("SIG_STORE").default("signals.db"))
    .addOption(new Option("--read-only", "refuse all that changes the store").env("SIG_READ_ONLY"))
    .on("option:version", () => refuseVersionBesideCommand(program, argv))
    .version(version())
    .exitOverride()
    .showHelpAfterError("(add --help for the usage and examples)")
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({
      writeOut: (text) => print(text.trimEnd()),
      writeErr: (text) => noteLines(text.trimEnd()),
      outputError: (text, write) => write(text.replace(/^error:/, "sig:")),
    })
    .addHelpText("after", STORES)
    .addHelpText(
      "after",
      examples({
        "sig status": "which subscription is behind?",
        "sig status billing": "why is it retrying, and which key holds its backlog?",
        "sig dlq list billing": "why did its signals fail?",
        "sig replay --correlation-id ID": "what led to one of them?",
        "sig dlq redrive billing": "try them again",
      }),
    );
  addLogCommands(program);
  addSubscriptionCommands(program);
  addDeadLetterCommands(program);
  addScheduleCommands(program);
  addServeCommand(program);
  addSchemaCommands(program);
  return program;
}

/** Printing the version in place of running the command would look like success to a script. */
function refuseVersionBesideCommand(program: Command, argv: readonly string[]): void {
  const command = argv.slice(2).find((word) => program.commands.some((each) => each.name() === word));
  if (command === undefined) return;
  const hint = command === "docs" ? ": for the version of the document, use --api-version" : "";
  throw new UsageError(`--version goes with no command, and prints the version of sig${hint}`);
}

/** Runs a command line, and sets `process.exitCode`. */
export async function run(argv: readonly string[]): Promise<void> {
  try {
    await createProgram(argv).parseAsync(argv);
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : EXIT.usage;
      return;
    }
    problem(messageOf(error));
    const wrongPattern = error instanceof SigError && error.code === "invalid_pattern";
    if (error instanceof UsageError || wrongPattern) process.exitCode = EXIT.usage;
  }
}
