/** Runs a task after the microtasks and the I/O that are pending. Browsers have no `setImmediate`. */
export function nextTurn(task: () => void): void {
  if (typeof setImmediate === "function") setImmediate(task);
  else setTimeout(task, 0);
}
