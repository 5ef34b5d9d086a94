import { type Letter, type Letters, redrivenSubject } from "../letters.js";
import type { Log } from "../log/log.js";
import { mapInWindows } from "../server/stream.js";
import type { OrderedRecord } from "./ledger.js";
import type { RedrivenState } from "./state.js";

const PAGE = 64;

/** The redriven letters of an ordered subscription, during one exchange. Each stays in its stream until it is settled. */
export class Redriven {
  /** Whether some are known to wait that have not been taken in. */
  more = false;
  readonly #letters: Letters;
  readonly #log: Log;
  readonly #record: OrderedRecord;
  readonly #taken: Map<number, number>;
  #spent: number[];
  #through: number;

  constructor(letters: Letters, log: Log, record: OrderedRecord) {
    const { state, lettersAfter = 0 } = record;
    this.#letters = letters;
    this.#log = log;
    this.#record = record;
    this.#taken = new Map(state.redriven);
    this.#spent = [...state.spent];
    this.#through = Math.max(state.redrivenThrough, lettersAfter);
  }

  get state(): RedrivenState {
    return { redriven: [...this.#taken], spent: this.#spent, redrivenThrough: this.#through };
  }

  /** The next ones, if there is `room`. One that the cursor has not passed, as after a change of `ordered`, waits for it. */
  async takeIn(room: boolean): Promise<Letter[]> {
    const { id, state, seeks } = this.#record;
    const page = await this.#letters.list(redrivenSubject(id), this.#through, room ? PAGE : 1);
    const letters: Letter[] = [];
    for (const { id: seq, letter } of room ? page : []) {
      if (this.#taken.has(letter.position)) break;
      if (letter.position <= state.cursor) {
        this.#taken.set(letter.position, seq);
        letters.push(letter);
      } else if (seeks && (await this.#log.get(letter.position))) {
        // After a seek back, the cursor will bring that signal itself.
        this.#spent.push(seq);
      } else break;
      this.#through = seq;
    }
    this.more = page.length === PAGE || (page.at(-1)?.id ?? 0) > this.#through;
    return letters;
  }

  seqOf(position: number): number | undefined {
    return this.#taken.get(position);
  }

  async copyOf(position: number): Promise<Letter | undefined> {
    const seq = this.#taken.get(position);
    return seq === undefined ? undefined : (await this.#letters.get(seq))?.letter;
  }

  /** Marks a position as settled. Its letter is deleted only by a later exchange, once that is known to be stored. */
  spend(position: number): void {
    const seq = this.#taken.get(position);
    if (seq !== undefined) this.#spent.push(seq);
    this.#taken.delete(position);
  }

  async deleteSpent(): Promise<void> {
    await mapInWindows(this.#spent, (seq) => this.#letters.stream.delete(seq));
    this.#spent = [];
  }
}
