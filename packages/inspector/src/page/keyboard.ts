import { h } from "./element.js";
import { dialog } from "./parts/dialog.js";
import { link, VIEWS, withoutPanel } from "./place.js";

const HELP: readonly (readonly [keys: readonly string[], meaning: string])[] = [
  [["1", "2", "3", "4", "5"], "Go to a view"],
  [["/"], "Search by id or correlation id"],
  [["f"], "Filter the subscriptions or the stream"],
  [["j", "k"], "Next and previous row"],
  [["Enter"], "Open the row"],
  [["Esc"], "Close the details, or leave the list"],
  [["←", "→"], "Read a chart that has the focus"],
  [["?"], "Show these keys"],
];

/** The links that open something in the panel. */
export const ROWS = "a.row, a.key";

const find = (selector: string): HTMLElement | null => document.querySelector(selector);

export function showKeys(): void {
  const lines = HELP.flatMap(([keys, meaning]) => [
    h("dt", {}, ...keys.map((key) => h("kbd", {}, key))),
    h("dd", {}, meaning),
  ]);
  void dialog("Keyboard", h("dl", "keys", ...lines));
}

/** Runs the page's shortcuts. */
export function onKey(event: KeyboardEvent): void {
  const { key, target } = event;
  if (event.ctrlKey || event.metaKey || event.altKey || find("dialog[open]") !== null) return;
  if (target instanceof HTMLInputElement) {
    if (key === "Escape") target.blur();
    return;
  }
  const action = actionFor(key, target instanceof Element && target.matches(ROWS));
  if (action === undefined) return;
  event.preventDefault();
  action();
}

function actionFor(key: string, onRow: boolean): (() => void) | undefined {
  const view = VIEWS[Number(key) - 1];
  if (view !== undefined) return () => location.assign(link(view));
  if (key === "j" || (onRow && key === "ArrowDown")) return () => step(1);
  if (key === "k" || (onRow && key === "ArrowUp")) return () => step(-1);
  if (key === "/") return () => find(".search input")?.focus();
  if (key === "f") return () => find(".filter input")?.focus();
  if (key === "?") return showKeys;
  return key === "Escape" ? leave : undefined;
}

/** While the panel is open, it follows. */
function step(by: number): void {
  const rows = [...document.querySelectorAll<HTMLAnchorElement>(ROWS)];
  const focused = rows.indexOf(document.activeElement as HTMLAnchorElement);
  const from = focused >= 0 ? focused : rows.findIndex((row) => row.ariaCurrent !== null);
  const row = rows[from < 0 ? 0 : from + by];
  row?.focus();
  if (row !== undefined && find(".panel:not([hidden])") !== null) location.replace(row.hash);
}

function leave(): void {
  if (find(".panel:not([hidden])") !== null) location.assign(withoutPanel());
  else find(":is(.list, .table) :focus")?.blur();
}
