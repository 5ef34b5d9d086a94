import { messageOf } from "../api.js";
import { button, h, setText } from "../element.js";
import { sentence } from "../format.js";

/** The button that carries a dialog out. */
export interface Action {
  readonly label: string;
  /** The label of the other button, where "Cancel" would mislead. */
  readonly dismissal?: string;
  /** It cannot be undone. */
  readonly final?: boolean;
  /** Is given the dialog's fields. If it fails, the dialog stays open and says why, so nothing typed is lost. */
  readonly run?: (fields: Record<string, string>) => Promise<void>;
}

/** Shows a modal dialog. Resolves to whether its action closed it. */
export function dialog(title: string, body: HTMLElement, action?: Action): Promise<boolean> {
  const problem = h("p", { class: "callout bad", role: "alert" });
  const dismiss = button(
    "button",
    () => element.close(),
    action === undefined ? "Close" : (action.dismissal ?? "Cancel"),
  );
  const confirm = action && h("button", `button ${action.final ? "danger" : "primary"}`, action.label);
  const form = h("form", {}, body, problem, h("div", "actions", dismiss, confirm));
  const element = h("dialog", { "aria-label": title }, h("h2", {}, title), form);
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (confirm === undefined || confirm.disabled) return;
    confirm.disabled = true;
    try {
      await action?.run?.(Object.fromEntries([...new FormData(form)].map(([name, value]) => [name, String(value)])));
      element.close("yes");
    } catch (error) {
      setText(problem, sentence(messageOf(error)));
    }
    confirm.disabled = false;
  });
  document.body.append(element);
  element.showModal();
  return new Promise((resolve) => {
    element.addEventListener("close", () => {
      element.remove();
      resolve(element.returnValue === "yes");
    });
  });
}
