import { h, markCurrent, setText, svg } from "../element.js";
import { duration, number } from "../format.js";
import type { Judged } from "../health.js";
import { paths } from "../parts/scale.js";
import { amended, currentPlace, link } from "../place.js";

const SPARK = { width: 120, height: 28, samples: 60 };

/** One subscription in the table. It changes in place, so that its links can be clicked and keep the focus. */
export class SubscriptionRow {
  readonly element: HTMLElement;
  readonly #name = h("a", "key");
  readonly #patterns = h("a", { class: "patterns", title: "Show these signals in the stream" });
  readonly #status = h("span", "status");
  readonly #note = h("span", "muted note");
  readonly #reason = h("span", "reason");
  readonly #age = h("td", "count minor");
  readonly #area = svg("path", { class: "area" });
  readonly #line = svg("path", { class: "line" });
  readonly #lag = h("td", "count lag");
  readonly #inFlight = h("td", "count minor");
  readonly #retrying = h("td", "count minor");
  readonly #dead = h("a");

  constructor(name: string) {
    this.#name.textContent = name;
    const box = { viewBox: `0 0 ${SPARK.width} ${SPARK.height}`, "aria-hidden": "true" };
    this.element = h(
      "tr",
      {},
      h("th", { scope: "row" }, this.#name, this.#patterns),
      h("td", {}, this.#status, this.#note, this.#reason),
      h("td", "spark", svg("svg", box, this.#area, this.#line)),
      this.#age,
      this.#lag,
      this.#inFlight,
      this.#retrying,
      h("td", "count", this.#dead),
    );
  }

  /** `colour` is the class of its line in the chart, if it has one. */
  update(subscription: Judged, colour: string | undefined): void {
    const { name, patterns, lag, inFlight, retrying, deadLetters, health, age, reason = "" } = subscription;
    this.#name.href = amended({ open: name });
    markCurrent(this.#name, currentPlace().query.get("open") === name);
    this.element.className = colour ?? "";
    setText(this.#patterns, patterns.join(", "));
    this.#patterns.href = link("stream", { pattern: patterns.join(", ") });
    this.#status.className = `status ${health.tone}`;
    setText(this.#status, health.label);
    setText(this.#note, health.note);
    setText(this.#reason, reason);
    this.#reason.title = reason;
    setText(this.#age, age === undefined ? "" : duration(age));
    showCount(this.#lag, lag);
    showCount(this.#inFlight, inFlight);
    showCount(this.#retrying, retrying);
    showCount(this.#dead, deadLetters);
    if (deadLetters === 0) this.#dead.removeAttribute("href");
    else this.#dead.href = link("dead-letters", { subscription: name });
    this.#drawSpark(subscription.lags.slice(-SPARK.samples));
  }

  #drawSpark(lags: readonly number[]): void {
    const top = Math.max(10, ...lags);
    const floor = SPARK.height - 2;
    const step = SPARK.width / (SPARK.samples - 1);
    const points = lags.map(
      (lag, index) => [SPARK.width - (lags.length - 1 - index) * step, floor - (lag / top) * (floor - 2)] as const,
    );
    const { line, area } = paths(points, floor);
    this.#line.setAttribute("d", line);
    this.#area.setAttribute("d", area);
  }
}

function showCount(cell: HTMLElement, count: number): void {
  setText(cell, number(count));
  cell.classList.toggle("zero", count === 0);
}
