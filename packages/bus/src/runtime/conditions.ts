/** Lets one part of a bus wait for a state that another part brings about. */
export class Conditions {
  readonly #waiting = new Set<() => void>();

  /** Resolves to true once `holds` does, or to false after `timeout`. */
  until(holds: () => boolean, timeout?: number): Promise<boolean> {
    if (holds()) return Promise.resolve(true);
    return new Promise((resolve) => {
      const end = (held: boolean): void => {
        this.#waiting.delete(check);
        clearTimeout(timer);
        resolve(held);
      };
      const check = (): void => {
        if (holds()) end(true);
      };
      const timer = timeout === undefined ? undefined : setTimeout(end, timeout, false);
      this.#waiting.add(check);
    });
  }

  /** To be called after anything that a condition may depend on. */
  changed(): void {
    if (this.#waiting.size > 0) for (const check of this.#waiting) check();
  }
}
