import { natsStore } from "@sig/store-nats";
import { describe } from "vitest";
import { conformanceOn, newStream, noNats, useNats } from "./server.js";

describe.skipIf(noNats)("the conformance suite on JetStream", () => {
  const nats = useNats();
  conformanceOn((options) => natsStore(nats.url, { stream: newStream(), ...options }));
});
