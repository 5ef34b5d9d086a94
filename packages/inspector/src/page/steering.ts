import type { SubscriptionState } from "../protocol.js";
import { post } from "./api.js";
import { h } from "./element.js";
import { counted, moment, number } from "./format.js";
import { dialog } from "./parts/dialog.js";
import { announce, report } from "./parts/toast.js";
import { withoutPanel } from "./place.js";

/** Either undoes the other, so neither asks first. */
export function setPaused(name: string, paused: boolean): Promise<void> {
  return report(async () => {
    await post(paused ? "pause" : "resume", { name });
    return paused ? `Paused ${name}. Running handlers finish.` : `Resumed ${name}.`;
  });
}

/** Asks where to. Nothing is chosen beforehand, so that Enter alone moves nothing. */
export async function seek({ name, lag }: SubscriptionState, head: number): Promise<void> {
  const time = h("input", { type: "datetime-local", name: "since", step: 1, "aria-label": "Local time" });
  const position = h("input", { type: "number", name: "after", min: 0, max: head, "aria-label": "Position" });
  const text =
    `It has ${counted(lag, "signal")} to handle. It will skip all before the new place, and handle all after it, even ` +
    "a second time. Running handlers are aborted, and waiting retries dropped. This cannot be undone.";
  const choices = h(
    "div",
    { class: "choices", role: "radiogroup", "aria-label": "Where to" },
    choice("start", "The start of the log"),
    choice("since", "Signals stored since", time),
    choice("after", "Signals after position", position),
    choice("now", "The end of the log, past the backlog"),
  );
  const run = async ({ to = "", since: local, after }: Record<string, string>): Promise<void> => {
    const since = to === "since" ? new Date(local ?? "").toISOString() : undefined;
    await post("seek", { name, to, since, after });
    const places: Record<string, string> = {
      start: "the start of the log",
      since: moment(since),
      after: `after position ${number(Number(after))}`,
      now: "the end of the log",
    };
    announce(`Moved ${name} to ${places[to]}.`);
  };
  await dialog(`Move ${name}?`, h("div", {}, h("p", {}, text), choices), { label: "Move", final: true, run });
}

export async function remove({ name, lag, deadLetters }: SubscriptionState): Promise<void> {
  const text =
    `The store forgets its place, with ${counted(lag, "signal")} to handle and ${counted(deadLetters, "dead letter")}, ` +
    "and the processes that run it leave it. This cannot be undone.";
  const run = async (): Promise<void> => {
    announce((await post("remove", { name })) ? `Removed ${name}.` : `${name} was removed already.`);
    location.replace(withoutPanel());
  };
  await dialog(`Remove ${name}?`, h("p", {}, text), { label: "Remove", final: true, run });
}

/** A radio button. To type in its `field` chooses it, and the field has to be filled only while it is chosen. */
function choice(value: string, label: string, field?: HTMLInputElement): HTMLElement {
  const radio = h("input", { type: "radio", name: "to", value, required: "" });
  const element = h("div", {}, h("label", {}, radio, label), field);
  field?.addEventListener("input", () => radio.click());
  radio.addEventListener("change", () => {
    for (const other of radio.form?.querySelectorAll<HTMLInputElement>("input:not([type=radio])") ?? []) {
      other.required = other === field;
      if (other !== field) other.value = "";
    }
  });
  return element;
}
