import type { Failure } from "../../protocol.js";
import { h } from "../element.js";
import { contentBlock, fieldList } from "./content.js";

/** An error above its causes. */
export function failureList(failures: readonly Failure[]): HTMLElement {
  return h("div", "failures", ...failures.map(failureBlock));
}

function failureBlock({ name, code, message, issues, details, stack }: Failure, depth: number): HTMLElement {
  return h(
    "div",
    "failure",
    h("p", "failure-name", depth === 0 ? name : `Caused by ${name}`, code !== undefined && h("code", {}, code)),
    h("p", "failure-message", message),
    issues.length > 0 && fieldList(issues),
    details !== undefined && h("details", { open: "" }, h("summary", {}, "Details"), contentBlock(details)),
    stack !== undefined && h("details", {}, h("summary", {}, "Stack"), h("pre", "code", stack)),
  );
}
