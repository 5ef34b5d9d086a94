import type { Bus, SubscribeOptions } from "@sig/bus";
import { createSignal, type Scheduled, SigError } from "@sig/core";
import { messageOf } from "@sig/core/internal";
import type { Serde } from "@sig/serde";
import { integer, nameIn } from "./http/fields.js";

// The page's forms, as calls of the bus.

type From = NonNullable<SubscribeOptions["from"]>;

/** One dead letter, or all that a subscription has. */
export function redrive(bus: Bus, form: URLSearchParams): Promise<number> {
  const ids = form.has("id") ? [integer(form, "id")] : undefined;
  return bus.deadLetters.redrive({ subscription: form.get("subscription") ?? "", ids });
}

export async function seek(bus: Bus, form: URLSearchParams): Promise<void> {
  await bus.seekSubscription(nameIn(form), await placeIn(bus, form));
}

async function placeIn(bus: Bus, form: URLSearchParams): Promise<From> {
  const to = form.get("to");
  if (to === "start" || to === "now") return to;
  if (to === "since") return { since: new Date(form.get("since") ?? "") };
  if (to !== "after" || !form.has("after")) throw new SigError("invalid_options", "say where to move it to");
  const [after, { head }] = [integer(form, "after"), await bus.stats()];
  // A slip of one digit would have it pass over signals that are yet to be published.
  if (after > head) throw new SigError("invalid_options", `the log ends at position ${head}`);
  return { after };
}

/** Makes a signal, and has it published after `delay`. A field that was left empty is absent. */
export function schedule(bus: Bus, serde: Serde, form: URLSearchParams): Promise<Scheduled> {
  const [subject, data, name] = ["subject", "data", "name"].map((field) => form.get(field) || undefined);
  const type = form.get("type") ?? "";
  const signal = createSignal({ type, source: "/sig/inspector", subject, data: data && parseData(data, serde) });
  return bus.schedule(signal, { delay: integer(form, "delay"), name });
}

/** As the data of an event, since `JSON.parse` would round a long integer. */
function parseData(text: string, serde: Serde): unknown {
  try {
    JSON.parse(text);
  } catch (error) {
    throw new SigError("invalid_options", `the data must be JSON, as in {"total":19.99}: ${messageOf(error)}`);
  }
  return serde.deserialize(`{"specversion":"1.0","id":"-","source":"/","type":"-","data":${text}}`).data;
}
