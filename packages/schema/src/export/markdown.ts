import { printable } from "@sig/core/internal";
import type { AnyDefinition } from "../any-definition.js";
import { asObject } from "../document/publish.js";
import { jsonText } from "../json-text.js";
import { documentOf, omissionsOf } from "./document.js";
import { DEFAULT_TITLE, type ExportOptions } from "./options.js";
import { type Row, rowsOf } from "./rows.js";

/** `types` holds the versions of each type, oldest first. */
export function toMarkdown(types: readonly (readonly AnyDefinition[])[], options: ExportOptions): string {
  const { title = DEFAULT_TITLE, version, description } = options;
  const overview = types.map((versions) => {
    const newest = versions.at(-1) as AnyDefinition;
    return [code(newest.type), versions.map((each) => each.version).join(", "), text(newest.description)];
  });
  const blocks = [
    `# ${text(title)}`,
    version && `Version ${text(version)}`,
    text(description),
    types.length > 0 && table(["Type", "Versions", "Description"], overview),
    ...types.flatMap((versions) => [`## ${code(versions[0]?.type)}`, ...versions.toReversed().flatMap(blocksOf)]),
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}

function blocksOf(definition: AnyDefinition): string[] {
  const { version, description, source, tags, reference, format, compatibility, upcast, schema } = definition;
  const facts = {
    Source: code(source),
    Tags: tags.map(code).join(", "),
    Reference:
      reference !== undefined && /^https?:\/\/[^\s<>]+$/.test(reference)
        ? `<${printable(reference)}>`
        : text(reference),
    Format: code(format),
    Compatibility: compatibility,
    "Upcasts from": Object.keys(upcast).join(", "),
  };
  const document = documentOf(schema);
  const headings = ["Path", "Type", "Required", "Default", "Rules", "Description"];
  return [
    `### Version ${version}`,
    text(description),
    Object.entries(facts)
      .flatMap(([name, value]) => (value ? [`- ${name}: ${value}`] : []))
      .join("\n"),
    document === undefined ? "" : table(headings, rowsOf(document).map(cellsOf)),
    omissionsOf(schema)
      .map(({ path, message }) => `- ${code(path)}: ${text(message)}`)
      .join("\n"),
    // Each line of such JSON begins with a space, a bracket or a value, so none can end the block.
    ...(asObject(document ?? true).examples ?? []).map(
      (example) => `Example:\n\n\`\`\`json\n${jsonText(example, 2).split("\n").map(printable).join("\n")}\n\`\`\``,
    ),
  ];
}

function cellsOf({ path, type, required, alternative, schema, rules }: Row): string[] {
  const examples = path === "#" ? [] : (schema.examples ?? []).map((example) => code(jsonText(example)));
  const notes = [
    schema.deprecated ? "Deprecated." : "",
    text(schema.description ?? schema.title),
    examples.length > 0 ? `For example ${examples.join(", ")}.` : "",
  ];
  return [
    code(path) + (alternative && ` (alternative ${alternative})`),
    type,
    required ? "yes" : path.endsWith("/*") ? "" : "no",
    "default" in schema ? code(jsonText(schema.default)) : "",
    rules.map(code).join(", "),
    notes.filter(Boolean).join(" "),
  ];
}

function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return [headings, headings.map(() => "---"), ...rows].map(line).join("\n");
}

/** A user's text, on one line, with nothing in it that Markdown or HTML would act on. */
function text(value: string = ""): string {
  const line = printable(String(value).replace(/\s+/g, " ").trim());
  return line.replace(/[\\`*_[\]<>&~]|^[#+=-]/g, "\\$&").replace(/^(\d+)([.)])/, "$1\\$2");
}

function code(value: string | undefined): string {
  if (value === undefined) return "";
  const fence = "`".repeat(Math.max(0, ...(value.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  const space = fence.length > 1 ? " " : "";
  return fence + space + printable(value) + space + fence;
}
