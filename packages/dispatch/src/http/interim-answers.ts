/** Where the status is in `HTTP/1.1 100`. */
const STATUS_AT = 9;
const [ZERO, ONE, TWO] = [0x30, 0x31, 0x32];
const [CR, LF] = [0x0d, 0x0a];

/**
 * Follows the bytes of a connection through the interim answers to each request, and turns a `100 Continue` into a
 * `102 Processing`. A client must put up with a 100 that it did not ask for, but undici skips only the others: at a 100
 * it drops the connection, and a delivery that the receiver has taken would be repeated for ever.
 */
export class InterimAnswers {
  /** Whether nothing has come since `expect`. */
  silent = false;
  /** How far into an answer's head it is, or -1 once the final answer has begun. */
  #offset = -1;
  #zeros = 0;
  #lineIsEmpty = false;

  /** The next byte begins the answer to a request. */
  expect(): void {
    this.silent = true;
    this.#offset = 0;
  }

  /** Takes the next bytes, and changes them in place. */
  mend(chunk: Uint8Array): void {
    this.silent = false;
    for (let index = 0; this.#offset >= 0 && index < chunk.length; index++) {
      const byte = chunk[index];
      const digit = this.#offset++ - STATUS_AT;
      if (digit === 0) {
        this.#zeros = 0;
        if (byte !== ONE) this.#offset = -1;
      } else if ((digit === 1 || digit === 2) && byte === ZERO && ++this.#zeros === 2) chunk[index] = TWO;
      if (byte === LF && this.#lineIsEmpty) this.#offset = 0;
      if (byte !== CR) this.#lineIsEmpty = byte === LF;
    }
  }
}
