import type { State } from "../../protocol.js";
import { get, RequestError } from "../api.js";
import { type Child, h } from "../element.js";
import { sentence } from "../format.js";
import { icon } from "../parts/icon.js";
import { Loader } from "../parts/loader.js";
import { notice } from "../parts/notice.js";
import { withoutPanel } from "../place.js";
import { letterPanel } from "./letter.js";
import { signalPanel } from "./signal.js";
import { SubscriptionPanel } from "./subscription.js";

/** Shows the signal, the dead letter or the subscription that the address names, beside any view. */
export class Panel {
  readonly #body = h("div", "panel-body");
  readonly #close = h(
    "a",
    { class: "button quiet panel-close", "aria-label": "Close", title: "Close (Esc)" },
    icon("close"),
  );
  readonly #loader = new Loader(this.#body);
  readonly element = h(
    "aside",
    { class: "panel", "aria-label": "Details", tabindex: -1, hidden: "" },
    this.#close,
    this.#body,
  );

  #subscription: SubscriptionPanel | undefined;

  show(query: URLSearchParams, state: State): void {
    const name = query.get("open");
    this.#close.href = withoutPanel();
    // A change of the filter beside it must not count its backlog again, nor take the focus.
    if (name === this.#subscription?.name && !this.element.hidden) return;
    const subscription = name === null ? undefined : new SubscriptionPanel(name, state);
    this.#subscription = subscription;
    const letter = query.get("letter");
    const position = query.get("signal");
    this.element.hidden = letter === null && position === null && name === null;
    if (subscription !== undefined) this.#open(async () => subscription.parts);
    else if (letter !== null) this.#open(async () => letterPanel(await get("letter", { letter }), state.readOnly));
    else if (position !== null) this.#open(async () => signalPanel(await get("signal", { position })));
  }

  update(state: State): void {
    this.#subscription?.update(state);
  }

  #open(make: () => Promise<Child[]>): void {
    this.element.focus({ preventScroll: true });
    void this.#loader.load(() =>
      make().catch((error: unknown) => {
        if (!(error instanceof RequestError) || error.status !== 404) throw error;
        return [notice("search", "It is not there any more", sentence(error.message))];
      }),
    );
  }
}
