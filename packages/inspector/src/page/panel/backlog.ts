import type { Backlog } from "../../protocol.js";
import { get } from "../api.js";
import { button, type Child, h } from "../element.js";
import { moment, number } from "../format.js";
import { Loader } from "../parts/loader.js";

/** The keys that hold most of a subscription's backlog. That takes the store some work, so it is counted on request. */
export function backlogSection(name: string): HTMLElement {
  const body = h("div", "backlog");
  const loader = new Loader(body);
  const count = (): Promise<void> => loader.load(async () => keysOf(await get("backlog", { name })));
  void count();
  return h("section", {}, h("h3", {}, "Who holds the backlog", button("link", count, "Count again")), body);
}

function keysOf({ by, keys, sampled }: Backlog): Child[] {
  const how = `${sampled ? "Estimated from a sample" : "Counted"} at ${moment(new Date().toISOString())}`;
  if (keys.length === 0) {
    return [h("p", "muted", `${how}: no signal waits that has a partitionkey, a subject or a recipient.`)];
  }
  const lines = keys.map(({ key, count, share }) =>
    h(
      "li",
      {},
      h("code", { title: key }, key),
      h("progress", { value: share, max: 1, "aria-hidden": "true" }),
      h("span", {}, `${sampled ? "≈ " : ""}${number(count)}`),
      h("span", "muted", `${Math.round(100 * share)}%`),
    ),
  );
  return [h("ol", { "aria-label": `Backlog by ${by}` }, ...lines), h("p", "muted", `${how}, by ${by}.`)];
}
