import type { PublishResult } from "@sig/core";
import { nextTurn } from "../timing/next-turn.js";

const MAX_SIGNALS = 2000;
const MAX_BYTES = 4 * 1024 * 1024;

interface Call<Row, Result> {
  readonly rows: readonly Row[];
  readonly resolve: (results: readonly Result[]) => void;
  readonly reject: (error: unknown) => void;
}

/**
 * Makes overlapping appends share a commit. One commit runs at a time, which keeps their order, and takes the calls that
 * have gathered, up to a bound. A call is never split. `commit` answers with one result for each row.
 */
export function groupCommit<Row extends { readonly body: Uint8Array }, Result = PublishResult>(
  commit: (rows: readonly Row[]) => Promise<readonly Result[]>,
): (rows: readonly Row[]) => Promise<readonly Result[]> {
  const queue: Call<Row, Result>[] = [];
  let busy = false;

  async function flush(): Promise<void> {
    const rows: Row[] = [];
    let taken = 0;
    for (let bytes = 0; taken < queue.length && rows.length < MAX_SIGNALS && bytes < MAX_BYTES; taken++) {
      for (const row of (queue[taken] as Call<Row, Result>).rows) {
        rows.push(row);
        bytes += row.body.length;
      }
    }
    const calls = queue.splice(0, taken);
    try {
      const results = await commit(rows);
      let start = 0;
      for (const call of calls) {
        call.resolve(results.slice(start, start + call.rows.length));
        start += call.rows.length;
      }
    } catch (error) {
      for (const call of calls) call.reject(error);
    }
    // Not at once: the publishers that were just answered are about to come back, and belong in the next commit.
    if (queue.length > 0) nextTurn(flush);
    else busy = false;
  }

  return (rows) =>
    new Promise((resolve, reject) => {
      queue.push({ rows, resolve, reject });
      if (!busy) nextTurn(flush);
      busy = true;
    });
}
