import { fill, h } from "../element.js";

/** What stands beneath a list that is read again and again. */
export class Foot {
  readonly element = h("div");
  #key = "";

  /** Leaves it alone while `key` stays the same, since it may have the focus. */
  show(key: string, make: () => HTMLElement): void {
    if (key !== this.#key) fill(this.element, make());
    this.#key = key;
  }
}
