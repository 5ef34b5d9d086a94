import type { Socket } from "node:net";

type Done = (error?: Error | null) => void;

/** The first turn of the event loop may be past its poll already, and Node 24 may take two more to hand over a read. */
const TURNS = 5;

function afterTurns(turns: number, call: () => void): void {
  setImmediate(() => (turns > 1 ? afterTurns(turns - 1, call) : call()));
}

/**
 * Holds back the error of a write until the socket has been read once more. A receiver that refuses a large body
 * answers and hangs up while it is still being written, and Node would throw the answer away with the socket.
 */
export function readBeforeFailing(socket: Socket): void {
  const patient =
    (done: Done): Done =>
    (error) =>
      error ? afterTurns(TURNS, () => done(error)) : done();
  const write = socket._write.bind(socket);
  const writev = socket._writev?.bind(socket);
  socket._write = (chunk, encoding, done) => write(chunk, encoding, patient(done));
  if (writev) socket._writev = (chunks, done) => writev(chunks, patient(done));
}
