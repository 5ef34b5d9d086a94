/** How far a subscription has come, for one who waits for it. */
export interface Follower {
  /** Everything up to here is settled, as of an exchange that began after the following did. -1 until there is one. */
  through: number;
  /** Once `through` is here, the store is asked no more. */
  readonly target: number;
  stop(): void;
}

/** Those who wait for a subscription's progress. */
export class Followers {
  readonly #waiting = new Set<Follower>();

  get any(): boolean {
    return this.#waiting.size > 0;
  }

  add(target: number): Follower {
    const follower: Follower = { through: -1, target, stop: () => this.#waiting.delete(follower) };
    this.#waiting.add(follower);
    return follower;
  }

  /** An exchange begins. Returns what to call with its answer. */
  asking(): (settledThrough: number) => void {
    const asked = [...this.#waiting];
    return (settledThrough) => {
      for (const follower of asked) {
        follower.through = settledThrough;
        if (settledThrough >= follower.target) follower.stop();
      }
    };
  }
}
