/** How many changes are under way at once. More would only queue in the server, until the first ones time out. */
const LANES = 64;

/** Runs the changes of one name in order, and a bounded number of all at once. */
export class Turns {
  readonly #lanes = Array.from({ length: LANES }, (): Promise<unknown> => Promise.resolve());

  take<Value>(name: string, work: () => Promise<Value>): Promise<Value> {
    let lane = 0;
    for (let index = 0; index < name.length; index++) lane = (lane * 31 + name.charCodeAt(index)) % LANES;
    const done = Promise.resolve(this.#lanes[lane]).then(work);
    this.#lanes[lane] = done.catch(() => {});
    return done;
  }
}
