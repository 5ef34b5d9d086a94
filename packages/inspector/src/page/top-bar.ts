import { button, h, markCurrent, setText } from "./element.js";
import { compact } from "./format.js";
import { showKeys } from "./keyboard.js";
import { icon } from "./parts/icon.js";
import { link, VIEWS, type ViewName } from "./place.js";
import { toggleTheme } from "./theme.js";

const TITLES: Readonly<Record<ViewName, string>> = {
  subscriptions: "Subscriptions",
  stream: "Stream",
  "dead-letters": "Dead letters",
  causes: "Causes",
  schedules: "Schedules",
};

/** The tabs, the search, and whether the page is connected. */
export class TopBar {
  readonly element: HTMLElement;
  readonly #tabs = new Map(VIEWS.map((view) => [view, h("a", { href: link(view) }, TITLES[view])]));
  readonly #badge = h("b", "badge");
  readonly #connection = h("span", "status connection", "Connecting");

  constructor() {
    this.#tabs.get("dead-letters")?.append(this.#badge);
    const label = "Search by id or correlation id";
    const input = h("input", { type: "search", "aria-label": label, placeholder: label, spellcheck: "false" });
    const search = h("form", { class: "field search", role: "search" }, icon("search"), input, h("kbd", {}, "/"));
    search.addEventListener("submit", (event) => {
      event.preventDefault();
      location.assign(link("causes", { id: input.value.trim() || undefined }));
      search.reset();
      input.blur();
    });
    const tool = (name: string): Record<string, string> => ({ class: "button quiet", "aria-label": name, title: name });
    this.element = h(
      "header",
      "top-bar",
      h(
        "a",
        { class: "brand", href: link("subscriptions") },
        h("img", { src: "private/page/icon.svg", alt: "" }),
        "Sig",
      ),
      h("nav", { class: "tabs", "aria-label": "Views" }, ...this.#tabs.values()),
      search,
      this.#connection,
      h(
        "div",
        "tools",
        button(tool("Keyboard shortcuts"), showKeys, icon("keyboard")),
        button(tool("Light or dark"), toggleTheme, icon("theme")),
      ),
    );
  }

  showView(current: ViewName): void {
    for (const [view, tab] of this.#tabs) markCurrent(tab, view === current);
    document.title = `${TITLES[current]} · Sig`;
  }

  showDeadLetters(count: number): void {
    setText(this.#badge, count === 0 ? "" : compact(count));
  }

  showConnection(tone: "good" | "bad", label: string): void {
    this.#connection.className = `status connection ${tone}`;
    setText(this.#connection, label);
  }
}
