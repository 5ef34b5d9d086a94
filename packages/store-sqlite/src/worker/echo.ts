/** In milliseconds from one to the next. Together they last about as long as a poll takes to come. */
const PAUSES = [1, 1, 1, 1, 2, 2, 4, 4, 8, 8, 16, 16, 32];

/**
 * Makes a function that calls `hint`, and again a few times unless it is called anew. A user's transaction does not
 * announce its commit, and its own writes are noticed too early: the commit is visible only after their fsync.
 */
export function echoing(hint: () => void): { readonly call: () => void; readonly stop: () => void } {
  let timer: NodeJS.Timeout | undefined;
  let gathering: NodeJS.Immediate | undefined;
  const repeat = (turn: number): void => {
    clearTimeout(timer);
    if (turn < PAUSES.length) timer = setTimeout(repeat, PAUSES[turn], turn + 1);
    hint();
  };
  const begin = (): void => {
    gathering = undefined;
    repeat(0);
  };
  return {
    // One commit is several writes, and each is told.
    call() {
      gathering ??= setImmediate(begin);
    },
    stop() {
      clearImmediate(gathering);
      clearTimeout(timer);
    },
  };
}
