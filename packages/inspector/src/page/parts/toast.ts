import { messageOf } from "../api.js";
import { fill, h } from "../element.js";
import { sentence } from "../format.js";
import { icon } from "./icon.js";

const SHOWN_FOR = 6000;
let timer: number | undefined;

/** Where the outcome of an action appears. */
export const toasts = h("div", { class: "toasts", role: "status" });

/** Runs an action, and tells the words that it resolves to, or why it failed. */
export function report(action: () => Promise<string>): Promise<void> {
  return action().then(announce, (error: unknown) =>
    show(h("p", "toast bad", icon("alert"), sentence(messageOf(error)))),
  );
}

/** Tells that something is done. */
export function announce(outcome: string): void {
  show(h("p", "toast", icon("check"), outcome));
}

function show(toast: HTMLElement): void {
  fill(toasts, toast);
  clearTimeout(timer);
  timer = setTimeout(() => fill(toasts), SHOWN_FOR);
}
