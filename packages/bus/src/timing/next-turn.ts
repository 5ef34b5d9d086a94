type Task = () => void;

/**
 * Runs a task after the microtasks and the I/O that are pending. A test's fake timers do not hold it back, so signals
 * are delivered without anyone advancing time.
 */
export const nextTurn: (task: Task) => void = hasRealImmediate() ? setImmediate : throughChannel();

/** Browsers have none, and a test may have faked it before this module was loaded. */
function hasRealImmediate(): boolean {
  return typeof setImmediate === "function" && setImmediate.name === "setImmediate" && !("clock" in setImmediate);
}

function throughChannel(): (task: Task) => void {
  const tasks: Task[] = [];
  return (task) => {
    if (tasks.push(task) > 1) return;
    // A new one each time: an open one keeps a process alive, and Node empties it before it does any I/O.
    const { port1, port2 } = new MessageChannel();
    port1.addEventListener("message", () => {
      port1.close();
      for (const one of tasks.splice(0)) one();
    });
    port1.start();
    port2.postMessage(0);
  };
}
