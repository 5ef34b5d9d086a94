import { type Command, Option } from "commander";
import { examples } from "./examples.js";
import { each, text, wholeNumber } from "./values.js";

/** The command that runs the inspector. */
export function addServeCommand(program: Command): void {
  program
    .command("serve")
    .summary("run the inspector, and take CloudEvents over HTTP")
    .description("Serve the inspector at /, and take CloudEvents at POST /signals, until Ctrl-C.")
    .option("--port <n>", "0 takes any free port (default: 7440)", wholeNumber(0, 65_535))
    .option("--host <address>", "any but loopback needs a token (default: 127.0.0.1)", text)
    .addOption(new Option("--token <secret>", "what every request must carry, 16 characters or more").env("SIG_TOKEN"))
    .addOption(new Option("--ingest-token <secret>", "a second token, which can only publish").env("SIG_INGEST_TOKEN"))
    .option("--allow-host <name>", "a name by which it is reached; may be repeated", each(text))
    .addHelpText(
      "after",
      examples({
        "sig serve --read-only": "look, with no risk of changing anything",
        "SIG_TOKEN=$(openssl rand -hex 16) sig serve --host 0.0.0.0 --allow-host ops.example.com": "for other machines",
      }),
    )
    .action(async (_, command) => (await import("../commands/serve.js")).serve(command.optsWithGlobals()));
}
