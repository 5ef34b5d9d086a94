import type { State } from "../../protocol.js";
import { h, setText } from "../element.js";
import { counted, number } from "../format.js";
import { judge } from "../health.js";
import { notice } from "../parts/notice.js";
import { amended, link } from "../place.js";
import { deadLetterCount, headOf, throughput } from "../series.js";
import type { View } from "../view.js";
import { SubscriptionTable } from "./subscription-table.js";
import { Trends } from "./trends.js";

/** One headline figure. */
class Tile {
  readonly element: HTMLElement;
  readonly #value = h("b");
  readonly #note = h("span", "muted");

  constructor(title: string, href?: string) {
    this.element = h("a", { class: "card tile", href }, h("span", "tile-title", title), this.#value, this.#note);
  }

  lead(href: string | undefined): void {
    if (href === undefined) this.element.removeAttribute("href");
    else this.element.setAttribute("href", href);
  }

  show(value: string, note: string, tone = ""): void {
    setText(this.#value, value);
    setText(this.#note, note);
    this.#value.className = tone;
  }
}

/** Which subscription is behind, and since when. */
export class SubscriptionsView implements View {
  readonly #behind = new Tile("Furthest behind");
  readonly #dead = new Tile("Dead letters", link("dead-letters"));
  readonly #retrying = new Tile("Retrying");
  readonly #rate = new Tile("Throughput", link("stream"));
  readonly #trends = new Trends();
  readonly #tiles = h(
    "div",
    "tiles",
    this.#behind.element,
    this.#dead.element,
    this.#retrying.element,
    this.#rate.element,
  );
  readonly #table = new SubscriptionTable();
  readonly #empty = h(
    "div",
    "card",
    notice(
      "pulse",
      "No subscriptions yet",
      "Each one appears here with its lag, as soon as any process on this store subscribes.",
      h("pre", "code", `await bus.subscribe("order.*", handle, { name: "billing" });`),
    ),
  );
  readonly element = h(
    "div",
    "view subscriptions",
    h("div", "toolbar", h("h1", {}, "Subscriptions"), this.#table.filter, this.#trends.picker),
    this.#tiles,
    this.#empty,
    this.#trends.element,
    this.#table.element,
  );

  show(query: URLSearchParams): void {
    this.#table.show(query);
  }

  update(state: State): void {
    const rate = throughput(state).at(-1);
    const judged = judge(state);
    this.#trends.update(state);

    const [worst] = judged.filter(({ health }) => health.tone !== "good").sort((a, b) => b.lag - a.lag);
    if (worst) this.#behind.show(worst.name, `${counted(worst.lag, "signal")} to handle`, worst.health.tone);
    else this.#behind.show("None", judged.length === 0 ? "there are no subscriptions" : "all are keeping up");
    this.#behind.lead(worst && amended({ open: worst.name }));
    const dead = deadLetterCount(state);
    const holders = judged.filter(({ deadLetters }) => deadLetters > 0).length;
    this.#dead.show(
      number(dead),
      dead === 0 ? "nothing was given up on" : `in ${counted(holders, "subscription")}`,
      dead > 0 ? "bad" : "",
    );
    this.#retrying.show(number(judged.reduce((sum, { retrying }) => sum + retrying, 0)), "to be tried again");
    this.#rate.show(rate === undefined ? "–" : `${number(rate)}/s`, `the log is at ${number(headOf(state))}`);

    this.#table.update(judged, this.#trends.colours);
    this.#table.element.hidden = judged.length === 0;
    this.#table.filter.hidden = judged.length === 0;
    this.#empty.hidden = judged.length > 0;
    // With a filter, what it finds should be in sight.
    this.#tiles.hidden = this.#table.filtered;
    this.#trends.element.hidden = this.#table.filtered;
    this.#trends.picker.hidden = this.#table.filtered;
  }
}
