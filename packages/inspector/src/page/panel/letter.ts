import type { Letter } from "../../protocol.js";
import { button, type Child, h } from "../element.js";
import { counted, moment } from "../format.js";
import { icon } from "../parts/icon.js";
import { redriveOne } from "../redrive.js";
import { failureList } from "./failures.js";
import { panelHeading, signalActions, signalSections } from "./signal.js";

/** A dead letter in the panel: why it failed, and then what it is. */
export function letterPanel(letter: Letter, readOnly: boolean): Child[] {
  const { id, subscription, attempts, failedAt, signal, failures } = letter;
  const redrive = button(
    "button primary",
    async () => {
      redrive.disabled = true;
      await redriveOne(subscription, id);
      redrive.disabled = false;
    },
    icon("redrive"),
    "Redrive",
  );
  return [
    panelHeading(`Dead letter ${id} of ${subscription}`, signal.type),
    h("div", "actions", !readOnly && redrive, ...signalActions(signal, { letter: id })),
    h(
      "section",
      {},
      h(
        "h3",
        {},
        "Why it failed",
        h("span", "muted", `${counted(attempts, "attempt")}, the last at ${moment(failedAt)}`),
      ),
      failureList(failures),
    ),
    ...signalSections(signal),
  ];
}
