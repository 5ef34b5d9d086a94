import type { Signal } from "@sig/core";
import { orderSignal } from "../durable/closed-loop.js";
import { Child } from "../harness/child.js";
import { type Contender, check, type Workload } from "../workload.js";
import type { Received } from "./receiver-process.js";

const AT_A_TIME = 64;
const DURATION = 1500;

function delivering(connect: (origin: string) => Promise<(signal: Signal) => unknown>): Contender {
  return async () => {
    const receiver = new Child(new URL("receiver-process.js", import.meta.url), null);
    const deliver = await connect(`http://127.0.0.1:${(await receiver.ask<Received>({})).port}`);
    return async () => {
      const began = performance.now();
      let sent = 0;
      const send = async (): Promise<void> => {
        while (performance.now() - began < DURATION) await deliver(orderSignal(sent++));
      };
      await Promise.all(Array.from({ length: AT_A_TIME }, send));
      const rate = (sent * 1000) / (performance.now() - began);
      check((await receiver.ask<Received>({})).requests === sent, "a request did not arrive");
      return { rate };
    };
  };
}

export const deliveryWorkload: Workload = {
  name: "http",
  contenders: {
    httpTarget: delivering(async (origin) => {
      const { createDispatcher, httpTarget } = await import("@sig/dispatch");
      const [dispatcher, target] = [createDispatcher(), httpTarget({ url: `${origin}/signals` })];
      return (signal) => dispatcher.dispatch(signal, target);
    }),
    undici: delivering(async (origin) => {
      const [{ Pool }, { toHttp }] = await Promise.all([import("undici"), import("@sig/serde/http")]);
      const pool = new Pool(origin, { connections: AT_A_TIME });
      return async (signal) => {
        const { statusCode, body } = await pool.request({ path: "/signals", method: "POST", ...toHttp(signal) });
        await body.dump();
        check(statusCode === 204, `the answer was ${statusCode}`);
      };
    }),
  },
  comparisons: [{ subject: "httpTarget", against: ["undici"], atLeast: 0.8 }],
};
