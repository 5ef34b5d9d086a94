import type { ScheduleRow } from "../protocol.js";
import { post } from "./api.js";
import { h } from "./element.js";
import { moment, UNITS } from "./format.js";
import { dialog } from "./parts/dialog.js";
import { announce } from "./parts/toast.js";

/** Asks for a signal and its delay. Resolves to whether one was scheduled. */
export function publishLater(): Promise<boolean> {
  const text = (name: string, placeholder: string, required?: ""): HTMLElement =>
    h("input", { name, placeholder, required, spellcheck: "false", autocapitalize: "off", autocomplete: "off" });
  const units = Object.entries(UNITS).map(([unit, value]) =>
    h("option", { value, selected: unit === "minute" ? "" : undefined }, `${unit}s`),
  );
  const body = h(
    "div",
    "form",
    h("label", {}, "Type", text("type", "report.due", "")),
    h("label", {}, "Subject", text("subject", "optional")),
    h(
      "label",
      {},
      "Data, as JSON",
      h("textarea", { name: "data", rows: 4, placeholder: "optional", spellcheck: "false" }),
    ),
    h(
      "div",
      "pair",
      h("label", {}, "Delay", h("input", { type: "number", name: "amount", min: 0, step: "any", required: "" })),
      h("select", { name: "unit", "aria-label": "Unit" }, ...units),
    ),
    h("label", {}, "Name", text("name", "optional; it replaces a schedule of that name")),
  );
  const run = async ({ amount, unit, ...signal }: Record<string, string>): Promise<void> => {
    const { at } = await post("schedule", { ...signal, delay: Math.round(Number(amount) * Number(unit)) });
    announce(`Scheduled for ${moment(at)}.`);
  };
  return dialog("Publish later", body, { label: "Schedule", run });
}

/** Asks first. Resolves to whether the schedule is gone. */
export function cancel({ name, cron, every }: ScheduleRow): Promise<boolean> {
  const text =
    (cron ?? every) === undefined
      ? "Its signal will never be published. This cannot be undone."
      : "It publishes nothing more, until a process calls repeat with its name again.";
  const run = async (): Promise<void> => {
    if (!(await post("cancel", { name }))) throw new Error("it has fired, or been cancelled, already");
    announce(`Cancelled ${name}.`);
  };
  return dialog(`Cancel ${name}?`, h("p", {}, text), {
    label: "Cancel the schedule",
    dismissal: "Keep it",
    final: true,
    run,
  });
}
