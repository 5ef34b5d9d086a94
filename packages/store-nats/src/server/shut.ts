import type { Socket } from "node:net";
import type { NatsConnection } from "@nats-io/transport-node";

/**
 * Closes a connection. The client takes every listener off its socket, where a last write to a server that has just
 * died can still fail. With nobody listening, that error would end the process.
 */
export function shut(client: NatsConnection): Promise<void> {
  const socket = (client as { protocol?: { transport?: { socket?: Socket } } }).protocol?.transport?.socket;
  if (socket) {
    const removeAll = socket.removeAllListeners.bind(socket);
    socket.removeAllListeners = (...event): Socket => removeAll(...event).on("error", () => {});
  }
  return client.close();
}
