import { post } from "./api.js";
import { h } from "./element.js";
import { counted } from "./format.js";
import { dialog } from "./parts/dialog.js";
import { report } from "./parts/toast.js";
import { currentPlace, withoutPanel } from "./place.js";

/** Fires `done` after each redrive. */
export const redrives = new EventTarget();

export function redriveOne(subscription: string, id: number): Promise<void> {
  return run(subscription, id);
}

/** Asks first, since it may set off a great deal of work. */
export async function redriveAll(subscription: string, count: number): Promise<void> {
  const text = `They go back to ${subscription} alone, with their attempts reset. Any that fail again will return here.`;
  if (await dialog(`Redrive ${counted(count, "dead letter")}?`, h("p", {}, text), { label: "Redrive" }))
    await run(subscription);
}

function run(subscription: string, id?: number): Promise<void> {
  return report(async () => {
    const count = await post("redrive", { subscription, id });
    const open = currentPlace().query.get("letter");
    if (open !== null && (id === undefined || open === String(id))) location.replace(withoutPanel());
    redrives.dispatchEvent(new Event("done"));
    return count === 0
      ? "There was nothing left to redrive."
      : `Gave ${counted(count, "signal")} back to ${subscription}.`;
  });
}
