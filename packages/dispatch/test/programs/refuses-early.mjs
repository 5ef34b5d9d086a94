// Answers 413 to the first bytes of every request, and hangs up on the rest. It prints its port.
import net from "node:net";
import tls from "node:tls";

const [key, cert] = process.argv.slice(2).map(atob);

function refuse(socket) {
  socket.on("error", () => {});
  socket.once("data", () => {
    socket.pause().write("HTTP/1.1 413 Too Large\r\ncontent-length: 0\r\n\r\n", () => socket.destroy());
  });
}

const server = key ? tls.createServer({ key, cert }, refuse) : net.createServer(refuse);
server.listen(0, "127.0.0.1", () => console.log(String(server.address().port)));
