import type { State, SubscriptionState } from "../../protocol.js";
import { get } from "../api.js";
import { button, type Child, fill, h, setText } from "../element.js";
import { duration, moment, number } from "../format.js";
import { judge } from "../health.js";
import { icon } from "../parts/icon.js";
import { link } from "../place.js";
import { headOf } from "../series.js";
import { remove, seek, setPaused } from "../steering.js";
import { backlogSection } from "./backlog.js";
import { failureList } from "./failures.js";
import { panelHeading } from "./signal.js";

/** A subscription in the panel: how it stands, why it fails and whose backlog it has. It changes in place. */
export class SubscriptionPanel {
  readonly name: string;
  readonly parts: Child[];
  readonly #gone = h("p", "callout warning");
  readonly #status = h("span", "status");
  readonly #pause = button("button", () => this.#known && setPaused(this.name, !this.#known.paused));
  readonly #actions = h(
    "div",
    "actions",
    this.#pause,
    button("button", () => this.#known && seek(this.#known, this.#head), "Seek…"),
    button("button", () => this.#known && remove(this.#known), "Remove…"),
  );
  readonly #figures = { Lag: h("b"), "Oldest signal": h("b"), "In flight": h("b"), Retrying: h("b") };
  readonly #letters = h("a");
  readonly #failedAt = h("span", "muted");
  readonly #failureTitle = h("span");
  readonly #failures = h("div");
  readonly #failure = h("section", { hidden: "" }, h("h3", {}, this.#failureTitle, this.#failedAt), this.#failures);
  readonly #present: HTMLElement;
  #known: SubscriptionState | undefined;
  #head = 0;
  /** When the failure happened that is shown, or is being fetched. */
  #shownFailure: string | undefined;

  constructor(name: string, state: State) {
    this.name = name;
    this.#letters.href = link("dead-letters", { subscription: name });
    const figures = Object.entries({ ...this.#figures, "Dead letters": h("b", {}, this.#letters) });
    this.#present = h(
      "div",
      "stack",
      h("div", "standing", this.#status, !state.readOnly && this.#actions),
      h("div", "figures", ...figures.map(([title, value]) => h("p", {}, h("span", "muted", title), value))),
      this.#failure,
      backlogSection(name),
    );
    this.parts = [panelHeading("Subscription", name), this.#gone, this.#present];
    this.update(state);
  }

  update(state: State): void {
    const [one] = judge(
      state,
      state.subscriptions.filter(({ name }) => name === this.name),
    );
    setText(this.#gone, one ? "" : "The store has no such subscription. It may have been removed.");
    this.#present.hidden = one === undefined;
    if (one === undefined) return;
    const { health, paused, lag, age, inFlight, retrying, deadLetters, failedAt, reason } = one;
    if (paused !== this.#known?.paused) fill(this.#pause, icon(paused ? "play" : "pause"), paused ? "Resume" : "Pause");
    this.#known = one;
    this.#head = headOf(state);
    this.#status.className = `status ${health.tone}`;
    setText(this.#status, health.label);
    setText(this.#figures.Lag, number(lag));
    setText(this.#figures["Oldest signal"], age === undefined ? "–" : duration(age));
    setText(this.#figures["In flight"], number(inFlight));
    setText(this.#figures.Retrying, number(retrying));
    setText(this.#letters, number(deadLetters));
    setText(this.#failureTitle, reason === undefined ? "Last failure" : "Why it is retrying");
    if (failedAt !== this.#shownFailure && !this.#isBeingRead()) void this.#showFailure(failedAt);
  }

  /** A subscription in trouble fails all the time, and a new error would shut the stack of the last, or unselect it. */
  #isBeingRead(): boolean {
    const selection = getSelection();
    const selected = selection?.isCollapsed === false && this.#failures.contains(selection.anchorNode);
    return selected || this.#failures.querySelector("details[open] > pre") !== null;
  }

  async #showFailure(failedAt: string | undefined): Promise<void> {
    this.#shownFailure = failedAt;
    try {
      const failure = await get("failure", { name: this.name });
      this.#failure.hidden = failure === null;
      setText(this.#failedAt, `at ${moment(failure?.at)}`);
      fill(this.#failures, failureList(failure?.failures ?? []));
    } catch {
      // The banner tells of the outage, and the next update asks again.
      this.#shownFailure = undefined;
    }
  }
}
