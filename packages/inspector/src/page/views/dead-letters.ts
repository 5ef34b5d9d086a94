import type { LetterPage, LetterRow, State } from "../../protocol.js";
import { get } from "../api.js";
import { arrange, button, fill, h, markCurrent, setText } from "../element.js";
import { moment, number } from "../format.js";
import { Foot } from "../parts/foot.js";
import { icon } from "../parts/icon.js";
import { failureNotice, loading, notice } from "../parts/notice.js";
import { columnTitles, rowLink, typeLabel } from "../parts/rows.js";
import { link } from "../place.js";
import { redriveAll, redrives } from "../redrive.js";
import { deadLetterCount } from "../series.js";
import type { View } from "../view.js";

/** The count can stay the same while the letters change, so the list is also read again after this long. */
const MAX_AGE = 3000;

/** What the subscriptions have given up on, oldest first. */
export class DeadLettersView implements View {
  readonly #filters = h("nav", { class: "chips", "aria-label": "Subscription" });
  readonly #redriveAll = button(
    "button",
    () => this.#target && redriveAll(this.#target.name, this.#target.deadLetters),
  );
  readonly #redriveLabel = h("span");
  readonly #titles = columnTitles({
    time: "Failed",
    owner: "Subscription",
    kind: "Type",
    message: "Error",
    subject: "Subject",
    attempts: "Attempts",
  });
  readonly #list = h("ol", { "aria-label": "Dead letters" });
  readonly #foot = new Foot();
  readonly element = h(
    "div",
    "view",
    h("div", "toolbar", h("h1", {}, "Dead letters"), this.#filters, this.#redriveAll),
    h("div", "card list letters", this.#titles, this.#list, this.#foot.element),
  );
  readonly #chips = new Map<string | undefined, HTMLElement>();
  #rows = new Map<number, HTMLElement>();
  #query: { readonly subscription: string | undefined; readonly after: string | undefined } | undefined;
  /** The one subscription that the list is of, if there is just one. */
  #target: { readonly name: string; readonly deadLetters: number } | undefined;
  #count = 0;
  #readAt = Number.NEGATIVE_INFINITY;
  #turn = 0;
  #reading = false;

  constructor() {
    this.#redriveAll.append(icon("redrive"), this.#redriveLabel);
    redrives.addEventListener("done", () => this.#read());
  }

  show(query: URLSearchParams): void {
    const subscription = query.get("subscription") ?? undefined;
    const after = query.get("after") ?? undefined;
    if (this.#query !== undefined && subscription === this.#query.subscription && after === this.#query.after) return;
    this.#query = { subscription, after };
    this.#rows.clear();
    fill(this.#list);
    this.#foot.show("loading", loading);
    void this.#read();
  }

  update(state: State): void {
    const chosen = this.#query?.subscription;
    const count = deadLetterCount(state);
    const holders = state.subscriptions.filter(({ name, deadLetters }) => deadLetters > 0 || name === chosen);
    const chips = holders.map(({ name, deadLetters }) => this.#chip(name, deadLetters));
    arrange(this.#filters, chips.length === 0 && chosen === undefined ? [] : [this.#chip(undefined, count), ...chips]);
    const listed = holders.filter(({ name }) => chosen === undefined || name === chosen);
    this.#target = listed.length === 1 ? listed[0] : undefined;
    this.#redriveAll.hidden = state.readOnly || !this.#target?.deadLetters;
    setText(this.#redriveLabel, `Redrive all ${number(this.#target?.deadLetters ?? 0)}`);
    if (this.#reading || (count === this.#count && performance.now() - this.#readAt < MAX_AGE)) return;
    this.#count = count;
    void this.#read();
  }

  #chip(subscription: string | undefined, count: number): HTMLElement {
    const href = link("dead-letters", { subscription });
    const chip = this.#chips.get(subscription) ?? h("a", { href }, subscription ?? "All", h("b"));
    this.#chips.set(subscription, chip);
    if (chip.lastElementChild) setText(chip.lastElementChild, number(count));
    markCurrent(chip, subscription === this.#query?.subscription);
    return chip;
  }

  async #read(): Promise<void> {
    const turn = ++this.#turn;
    this.#reading = true;
    try {
      const page = await get("letters", this.#query ?? {});
      if (turn === this.#turn) this.#showPage(page);
    } catch (error) {
      if (turn === this.#turn && this.#rows.size === 0)
        this.#foot.show("failed", () => failureNotice(error, () => this.#read()));
    }
    if (turn !== this.#turn) return;
    this.#reading = false;
    this.#readAt = performance.now();
  }

  #showPage({ rows, more }: LetterPage): void {
    const { subscription, after } = this.#query ?? {};
    this.#rows = new Map(
      rows.map((row) => [
        row.id,
        this.#rows.get(row.id) ?? line(row, link("dead-letters", { subscription, after, letter: row.id })),
      ]),
    );
    arrange(this.#list, [...this.#rows.values()]);
    const next = more ? rows.at(-1)?.id : undefined;
    if (rows.length === 0 && after === undefined) {
      const text = `A signal ends here when ${subscription ?? "a subscription"} gives up on it, and can then be redriven.`;
      this.#foot.show("empty", () => notice("check", "No dead letters", text));
      return;
    }
    const first = after !== undefined && h("a", { href: link("dead-letters", { subscription }) }, "Back to the oldest");
    const later =
      next !== undefined && h("a", { href: link("dead-letters", { subscription, after: next }) }, "Newer dead letters");
    this.#foot.show(`page ${next}`, () => h("p", "gap", first, later));
  }
}

function line({ failedAt, subscription, type, message, subject, attempts }: LetterRow, href: string): HTMLElement {
  return rowLink(
    href,
    h("time", { class: "time", title: failedAt }, moment(failedAt)),
    h("span", "owner", subscription),
    typeLabel(type),
    h("span", { class: "message", title: message }, message),
    h("span", "subject", subject),
    h("span", "attempts", number(attempts)),
  );
}
