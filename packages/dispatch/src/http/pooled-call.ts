import type { Stage } from "../breaker/blame.js";
import { Call } from "../call.js";
import type { Pools } from "./pools.js";

/** Is given the body of an answer, as far as that is read. */
export interface AnswerReader {
  read(chunk: Uint8Array): void;
  end(): void;
}

/** The context that a dispatcher gives every adapter. The HTTP ones reach its pools through it, and report back. */
export class PooledCall extends Call {
  readonly pools: Pools;
  readonly reader: AnswerReader | undefined;
  stage: Stage | undefined;
  /** The status of the answer, once there is one. */
  status: number | undefined;

  constructor(pools: Pools, reader?: AnswerReader) {
    super();
    this.pools = pools;
    this.reader = reader;
  }
}
