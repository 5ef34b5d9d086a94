import { type Command, Option } from "commander";
import { examples } from "./examples.js";
import { each, text } from "./values.js";

/** The commands about schemas. They open no store. */
export function addSchemaCommands(program: Command): void {
  program
    .command("lock")
    .summary("prove that a catalog still reads all that it has stored")
    .description(
      "Record a catalog's schemas in a file to commit, if they still read all that the recorded ones stored.",
    )
    .configureHelp({ showGlobalOptions: false })
    .argument("<catalog>", "a module that exports a catalog or definitions, or MODULE#EXPORT")
    .option("--file <path>", "the lock file", text, "signals.lock.json")
    .option("--check", "write nothing, and fail also if the file is out of date")
    .addOption(new Option("--force", "start afresh, and forget what was recorded").conflicts("check"))
    .option("--allow-unknown", "accept a change for which neither a proof nor a break is found")
    .addHelpText(
      "after",
      examples({
        "sig lock dist/signals.js": "after changing a schema",
        "sig lock dist/signals.js --check": "in CI",
      }),
    )
    .action(async (catalog, options) => (await import("../commands/lock.js")).lock(catalog, options));

  program
    .command("check")
    .summary("check that a new schema is compatible with the old one")
    .description("Prove that two schemas are compatible, or show a value that breaks. It exits 0 only with a proof.")
    .configureHelp({ showGlobalOptions: false })
    .argument("<old>", "a JSON Schema file, or MODULE#EXPORT for a definition or a schema")
    .argument("<new>", "the same")
    .addOption(
      new Option(
        "--level <level>",
        "backward: new reads old data; forward: old reads new data (default: what the new definition declares, else backward)",
      ).choices(["backward", "forward", "full", "none"]),
    )
    .option("--strict", "do not assume that a writer sends only the properties that it declares")
    .option("--allow-unknown", "exit 0 also when neither a proof nor a break is found")
    .option("--reference <[uri=]file>", "a document that a $ref leads to, by default known by its $id", each(text))
    .option("--old-reference <[uri=]file>", "the same, for the old side alone", each(text))
    .option("--new-reference <[uri=]file>", "the same, for the new side alone", each(text))
    .addOption(
      new Option("--dialect <draft>", "of a file whose $schema is absent or a vendor's own").choices([
        "draft-04",
        "draft-07",
        "2019-09",
        "2020-12",
      ]),
    )
    .option("--json", "give the result as JSON")
    .addHelpText(
      "after",
      examples({
        "sig check <(git show main:order.json) order.json": "one file against the same on main",
        "sig check dist/signals.js#OrderV1 dist/signals.js#OrderV2 --level full": "two definitions, both ways",
      }),
    )
    .action(async (old, current, options) => (await import("../commands/check.js")).check(old, current, options));

  program
    .command("docs")
    .summary("describe a catalog as Markdown or AsyncAPI")
    .description("Describe every signal of a catalog. The module is run, as any import runs it.")
    .configureHelp({ showGlobalOptions: false })
    .argument("<catalog>", "a module that exports a catalog or definitions, or MODULE#EXPORT")
    .addOption(
      new Option("--format <format>", "AsyncAPI is JSON").choices(["markdown", "asyncapi"]).default("markdown"),
    )
    .addOption(
      new Option("--mode <mode>", "for AsyncAPI: how messages are sent over HTTP").choices(["structured", "binary"]),
    )
    .option("--title <text>", "the heading", text)
    .option("--description <text>", "what stands under it", text)
    .option("--api-version <version>", "the version of the whole", text)
    .addHelpText(
      "after",
      examples({
        "sig docs dist/signals.js > SIGNALS.md": "a page for people",
        "sig docs dist/signals.js#catalog --format asyncapi --mode structured > asyncapi.json": "a document for tools",
      }),
    )
    .action(async (catalog, options) => (await import("../commands/docs.js")).docs(catalog, options));
}
