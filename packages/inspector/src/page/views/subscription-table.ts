import { arrange, button, h, setText } from "../element.js";
import { counted, number } from "../format.js";
import type { Judged } from "../health.js";
import { icon } from "../parts/icon.js";
import { amended } from "../place.js";
import { SubscriptionRow } from "./subscription-row.js";

/** Each row is drawn again every second, so a long table comes in parts. */
const PART = 50;

/** What the table can be sorted by, highest first. */
const FIGURES = [
  ["age", "Oldest", "count minor", "How long its oldest unsettled signal has been stored"],
  ["lag", "Lag", "count", "Signals that are neither handled nor dead letters"],
  ["inFlight", "In flight", "count minor", "Signals that a process is handling"],
  ["retrying", "Retrying", "count minor", "Signals that have failed and wait for their next attempt"],
  ["deadLetters", "Dead letters", "count", "Signals that it has given up on"],
] as const;

type Figure = (typeof FIGURES)[number][0];

/** The subscriptions that a filter finds, with those in trouble first. */
export class SubscriptionTable {
  readonly #input = h("input", {
    type: "search",
    "aria-label": "Filter subscriptions",
    placeholder: "Filter by name, pattern, status or error",
    spellcheck: "false",
    autocapitalize: "off",
  });
  readonly filter = h("div", "field filter", icon("filter"), this.#input, h("kbd", {}, "f"));
  readonly #titles = new Map(FIGURES.map((column) => [column[0], this.#sortingTitle(column)]));
  readonly #body = h("tbody");
  readonly #count = h("span");
  readonly #more = button("link", () => this.#showMore(), "Show more");
  readonly #foot = h("p", "gap", this.#count, this.#more);
  readonly element = h("div", "card table", h("table", {}, this.#head(), this.#body), this.#foot);
  #rows = new Map<string, SubscriptionRow>();
  #words: readonly string[] = [];
  #sort: Figure | undefined;
  #limit = PART;
  #redraw = (): void => {};

  constructor() {
    this.#input.addEventListener("input", () => location.replace(amended({ filter: this.#input.value || undefined })));
  }

  get filtered(): boolean {
    return this.#words.length > 0;
  }

  show(query: URLSearchParams): void {
    const filter = query.get("filter") ?? "";
    // While it is being typed in, the address is behind it.
    if (document.activeElement !== this.#input) this.#input.value = filter;
    this.#words = filter.toLowerCase().split(/\s+/).filter(Boolean);
    this.#sort = FIGURES.find(([figure]) => figure === query.get("sort"))?.[0];
    for (const [figure, title] of this.#titles) title.ariaSort = figure === this.#sort ? "descending" : null;
  }

  /** `colours` has the class of each one's line in the chart. */
  update(subscriptions: readonly Judged[], colours: ReadonlyMap<string, string>): void {
    this.#redraw = () => this.update(subscriptions, colours);
    const sort = this.#sort;
    const weight = (one: Judged): number => (sort === undefined ? urgencyOf(one) : (one[sort] ?? -1));
    const found = subscriptions.filter((one) => matches(one, this.#words)).sort((a, b) => weight(b) - weight(a));
    this.#rows = new Map(
      found.slice(0, this.#limit).map((one) => {
        const row = this.#rows.get(one.name) ?? new SubscriptionRow(one.name);
        row.update(one, colours.get(one.name));
        return [one.name, row];
      }),
    );
    arrange(
      this.#body,
      [...this.#rows.values()].map(({ element }) => element),
    );
    const rest = found.slice(this.#limit);
    const troubled = rest.filter((one) => urgencyOf(one) > 0).length;
    const remark = `${counted(rest.length, "more subscription")}, ${number(troubled)} in trouble`;
    setText(this.#count, found.length === 0 ? "No subscription matches." : remark);
    this.#more.hidden = rest.length === 0;
    this.#foot.hidden = rest.length === 0 && found.length > 0;
  }

  #showMore(): void {
    this.#limit += PART;
    this.#redraw();
  }

  #head(): HTMLElement {
    const title = (text: string, style = ""): HTMLElement => h("th", { scope: "col", class: style }, text);
    const fixed = [title("Subscription"), title("Status"), title("Last minute", "spark")];
    return h("thead", {}, h("tr", {}, ...fixed, ...this.#titles.values()));
  }

  #sortingTitle([figure, text, style, help]: (typeof FIGURES)[number]): HTMLElement {
    const toggle = (): void => location.replace(amended({ sort: this.#sort === figure ? undefined : figure }));
    return h("th", { scope: "col", class: style, title: help }, button({}, toggle, text));
  }
}

/** In a few steps, within which rows stay by name: sorted by their lag, they would never stand still. */
function urgencyOf({ health, reason, deadLetters }: Judged): number {
  const tone = { bad: 2, warning: 1, good: 0 }[health.tone];
  return 3 * tone + (reason === undefined ? Math.sign(deadLetters) : 2);
}

function matches({ name, patterns, health, reason = "" }: Judged, words: readonly string[]): boolean {
  if (words.length === 0) return true;
  const text = [name, ...patterns, health.label, reason].join(" ").toLowerCase();
  return words.every((word) => text.includes(word));
}
