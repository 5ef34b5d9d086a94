// By its file, because Bun answers the bare name with a stand-in of its own, which cannot dispatch.
export { buildConnector, Client } from "undici/index.js";
