import type { SchedulePage, ScheduleRow, State } from "../../protocol.js";
import { get } from "../api.js";
import { arrange, button, fill, h, setText } from "../element.js";
import { duration, interval, moment } from "../format.js";
import { Foot } from "../parts/foot.js";
import { icon } from "../parts/icon.js";
import { failureNotice, loading, notice } from "../parts/notice.js";
import { columnTitles, typeLabel } from "../parts/rows.js";
import { link, type Query } from "../place.js";
import { cancel, publishLater } from "../scheduling.js";
import type { View } from "../view.js";

/** A schedule that is later than this is not merely about to fire. */
const OVERDUE = 5000;
const WHY_LATE = "Schedules are overdue. They fire only while a process with a subscription or a listener runs.";

/** The signals that wait for their time, soonest first. */
export class SchedulesView implements View {
  readonly #add = button("button", () => this.#after(publishLater()), icon("clock"), "Publish later…");
  readonly #late = h("p", "callout warning");
  readonly #titles = columnTitles({
    wait: "Due",
    time: "At",
    name: "Name",
    kind: "Type",
    subject: "Subject",
    preview: "Data",
  });
  readonly #list = h("ol", { "aria-label": "Schedules" });
  readonly #foot = new Foot();
  readonly element = h(
    "div",
    "view",
    h("div", "toolbar", h("h1", {}, "Schedules"), this.#add),
    this.#late,
    h("div", "card list schedules", this.#titles, this.#list, this.#foot.element),
  );
  /** By all that they show, so that a row keeps the focus for as long as it stays the same. */
  #rows = new Map<string, HTMLElement>();
  #cursor: Query = {};
  #readOnly = true;
  #turn = 0;
  #reading = false;

  show(query: URLSearchParams): void {
    this.#cursor = { at: query.get("at") ?? undefined, name: query.get("name") ?? undefined };
    this.#rows.clear();
    fill(this.#list);
    this.#foot.show("loading", loading);
    void this.#read();
  }

  update({ readOnly }: State): void {
    this.#readOnly = readOnly;
    this.#add.hidden = readOnly;
    if (!this.#reading) void this.#read();
  }

  async #after(change: Promise<boolean>): Promise<void> {
    if (await change) await this.#read();
  }

  async #read(): Promise<void> {
    const turn = ++this.#turn;
    this.#reading = true;
    try {
      const page = await get("schedules", this.#cursor);
      if (turn === this.#turn) this.#showPage(page);
    } catch (error) {
      if (turn === this.#turn && this.#rows.size === 0) {
        this.#foot.show("failed", () => failureNotice(error, () => this.#read()));
      }
    }
    if (turn === this.#turn) this.#reading = false;
  }

  #showPage({ rows, more, now }: SchedulePage): void {
    this.#rows = new Map(
      rows.map((row) => {
        const key = JSON.stringify(row);
        const element = this.#rows.get(key) ?? this.#line(row);
        showWait(element.firstElementChild as Element, Date.parse(row.at) - now);
        return [key, element];
      }),
    );
    arrange(this.#list, [...this.#rows.values()]);
    setText(this.#late, rows.some(({ at }) => now - Date.parse(at) > OVERDUE) ? WHY_LATE : "");
    const isFirst = this.#cursor.at === undefined;
    if (rows.length === 0 && isFirst) {
      const text = "A signal waits here from bus.schedule or bus.repeat until its time has come.";
      this.#foot.show("empty", () => notice("clock", "No schedules", text));
      return;
    }
    const last = more ? rows.at(-1) : undefined;
    const next = last && link("schedules", { at: last.at, name: last.name });
    const first = !isFirst && h("a", { href: link("schedules") }, "Back to the soonest");
    this.#foot.show(`page ${next}`, () => h("p", "gap", first, next && h("a", { href: next }, "Later schedules")));
  }

  #line(row: ScheduleRow): HTMLElement {
    const { name, at, type, subject, preview, cron, timeZone = "UTC", every } = row;
    const rhythm = every === undefined ? cron && `${cron} in ${timeZone}` : `every ${interval(every)}`;
    return h(
      "li",
      "row",
      h("span", "wait"),
      h("time", { class: "time", title: at }, moment(at)),
      h("span", { class: "name", title: name }, h("bdi", {}, name), rhythm && h("span", "tag", rhythm)),
      typeLabel(type),
      h("span", "subject", subject),
      h("span", { class: "preview", title: preview }, preview),
      !this.#readOnly &&
        button({ class: "link", "aria-label": `Cancel ${name}` }, () => this.#after(cancel(row)), "Cancel"),
    );
  }
}

function showWait(cell: Element, wait: number): void {
  const late = wait < -OVERDUE;
  setText(cell, late ? `${duration(-wait)} late` : `in ${duration(wait)}`);
  cell.classList.toggle("bad", late);
}
