import type { ErrorData } from "@sig/bus";
import { printable } from "@sig/core/internal";
import { jsonLine } from "./json.js";
import { style } from "./style.js";

/** A stored error and its causes, for people. With `full`, their details and stack traces too. */
export function errorLines(error: ErrorData, full: boolean, lead: string = ""): string[] {
  const { name, code, message, issues = [], details = {}, stack = "", cause } = error;
  const frames = stack.split("\n").filter((line) => /^\s+at /.test(line));
  const more = full ? [...(Object.keys(details).length > 0 ? [jsonLine(details)] : []), ...frames] : [];
  return [
    style.red(printable(`${lead}${name}${code ? ` [${code}]` : ""}: ${message}`)),
    ...issues.map((issue) => printable(`  ${issue.path}: ${issue.message}`)),
    ...more.map((line) => style.dim(printable(`  ${line.trim()}`))),
    ...(cause ? errorLines(cause, full, "because of ") : []),
  ];
}
