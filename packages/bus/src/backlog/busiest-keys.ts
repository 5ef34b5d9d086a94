import { SigError } from "@sig/core";
import { checkArgument } from "@sig/core/internal";
import { nameRule } from "../subscription/options.js";
import { unknownSubscription } from "../subscription/steering.js";
import { backlogReaderOf } from "./reader.js";
import type { BusiestKeys } from "./tally.js";

/** The keys that hold most of what a subscription has yet to settle. */
export async function busiestKeys(bus: object, name: string): Promise<BusiestKeys> {
  checkArgument("busiestKeys", "name", name, nameRule);
  const read = backlogReaderOf(bus);
  if (read === undefined) throw new SigError("unsupported", "this store cannot count a backlog by its keys");
  const found = await read(name);
  if (found === undefined) throw unknownSubscription(name);
  return found;
}
