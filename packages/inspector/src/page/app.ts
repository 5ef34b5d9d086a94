import type { State } from "../protocol.js";
import { get, messageOf, RequestError } from "./api.js";
import { arrange, fill, h, setText } from "./element.js";
import { moment, sentence } from "./format.js";
import { ROWS } from "./keyboard.js";
import { Panel } from "./panel/panel.js";
import { loading, notice } from "./parts/notice.js";
import { markOpenRow } from "./parts/rows.js";
import { toasts } from "./parts/toast.js";
import { currentPlace, type ViewName } from "./place.js";
import { deadLetterCount, extend } from "./series.js";
import { askForToken } from "./sign-in.js";
import { TopBar } from "./top-bar.js";
import type { View } from "./view.js";
import { CausesView } from "./views/causes.js";
import { DeadLettersView } from "./views/dead-letters.js";
import { SchedulesView } from "./views/schedules.js";
import { StreamView } from "./views/stream.js";
import { SubscriptionsView } from "./views/subscriptions.js";

/** Half the time between the server's samples, so that none waits long. */
const POLL_INTERVAL = 500;

/** The whole page. It follows the address and the server's state, and gives both to the view in sight. */
export class App {
  readonly #bar = new TopBar();
  readonly #banner = h("p", { class: "banner", role: "alert" });
  readonly #main = h("main", { tabindex: -1 }, loading());
  readonly #panel = new Panel();
  readonly #views: Record<ViewName, View> = {
    subscriptions: new SubscriptionsView(),
    stream: new StreamView(),
    "dead-letters": new DeadLettersView(),
    causes: new CausesView(),
    schedules: new SchedulesView(),
  };
  #state: State | undefined;
  /** When the newest figures were taken, by this machine's clock. */
  #freshAt = "";

  constructor(root: HTMLElement) {
    fill(root, this.#bar.element, this.#banner, h("div", "workspace", this.#main, this.#panel.element), toasts);
  }

  /** Shows what the address names. */
  navigate(): void {
    const { view: name, query } = currentPlace();
    this.#bar.showView(name);
    if (this.#state === undefined) return;
    const view = this.#views[name];
    const opener = this.#main.querySelector<HTMLElement>(`:is(${ROWS})[aria-current]`);
    const focusInPanel = this.#panel.element.contains(document.activeElement);
    view.show(query);
    arrange(this.#main, [view.element]);
    view.update(this.#state);
    markOpenRow();
    this.#panel.show(query, this.#state);
    if (focusInPanel && this.#panel.element.hidden) (opener?.isConnected ? opener : this.#main).focus();
  }

  /** Asks for the state for as long as the page is open, and never before the last answer has come. */
  async run(): Promise<never> {
    for (;;) {
      try {
        if (!document.hidden || this.#state === undefined) await this.#poll();
      } catch (error) {
        if (error instanceof RequestError && error.status === 401) {
          await this.#signIn();
          continue;
        }
        this.#showTrouble("Disconnected", messageOf(error));
      }
      await new Promise((resolve) => setTimeout(resolve, POLL_INTERVAL));
    }
  }

  async #poll(): Promise<void> {
    const known = this.#state;
    const news = await get("state", { since: known?.times.at(-1) });
    const restarted = known !== undefined && known.startedAt !== news.startedAt;
    // The server may be of another release now, or on another store.
    if (restarted) return location.reload();
    const state = extend(known, news);
    const sampledAt = state.times.at(-1);
    if (sampledAt !== undefined) {
      this.#state = state;
      this.#freshAt = new Date(Date.now() - (state.now - sampledAt)).toISOString();
      this.#bar.showDeadLetters(deadLetterCount(state));
      if (known === undefined) this.navigate();
      else if (news.times.length > 0) {
        this.#views[currentPlace().view].update(state);
        this.#panel.update(state);
      }
    }
    if (state.problem !== undefined) return this.#showTrouble("No store", state.problem);
    this.#showConnected(state.readOnly ? "Live, read-only" : "Live");
  }

  async #signIn(): Promise<void> {
    this.#state = undefined;
    this.#showConnected("");
    this.#panel.element.hidden = true;
    await askForToken(this.#main);
  }

  #showConnected(label: string): void {
    this.#bar.showConnection("good", label);
    setText(this.#banner, "");
    this.#main.classList.remove("stale");
  }

  #showTrouble(label: string, message: string): void {
    this.#bar.showConnection("bad", label);
    if (this.#state === undefined) {
      fill(this.#main, notice("alert", "The bus cannot be read", `${sentence(message)} This page keeps trying.`));
      return;
    }
    setText(
      this.#banner,
      `${sentence(message)} These figures are from ${moment(this.#freshAt)}, and this page keeps trying.`,
    );
    this.#main.classList.add("stale");
  }
}
