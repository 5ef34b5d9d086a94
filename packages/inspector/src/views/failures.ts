import type { ErrorData } from "@sig/bus";
import type { Failure } from "../protocol.js";
import { brief, contentOf, legible } from "./content.js";

/** An error's message, for one line of a list. */
export function reasonOf({ message }: ErrorData): string {
  return brief(message.replace(/\s+/g, " "));
}

/** An error in full, then its cause, and so on. */
export function failuresOf({ name, code, message, issues = [], details = {}, stack, cause }: ErrorData): Failure[] {
  const failure: Failure = {
    name: brief(name),
    code: code && brief(code),
    message: legible(message),
    issues: issues.map((issue) => [legible(issue.path), legible(issue.message)]),
    details: Object.keys(details).length === 0 ? undefined : contentOf(details),
    stack: stack && legible(stack),
  };
  return cause === undefined ? [failure] : [failure, ...failuresOf(cause)];
}
