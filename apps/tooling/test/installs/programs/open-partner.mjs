import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { verifyWebhook, webhookTarget } from "@sig/dispatch";

/** A webhook whose receiver checks the signature, and hands the signal to `receive`. */
export async function openPartner(receive) {
  const secret = `whsec_${randomBytes(32).toString("base64")}`;
  const server = createServer(async (request, response) => {
    const body = await buffer(request);
    verifyWebhook({ headers: request.headers, body, secret });
    receive(JSON.parse(body));
    response.end();
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  const url = `http://127.0.0.1:${server.address().port}`;
  return { target: webhookTarget({ url, secret, allowPrivateNetwork: true }), secret };
}
