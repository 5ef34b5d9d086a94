import type { Command } from "commander";
import { UsageError } from "../exit.js";

/** Marks a command that changes the store, and which `--read-only` therefore refuses. */
export function changing(command: Command): Command {
  return command.hook("preAction", () => {
    if (!command.optsWithGlobals().readOnly) return;
    throw new UsageError(`${command.name()} changes the store, which --read-only or SIG_READ_ONLY forbids`);
  });
}

/** Marks a command that cannot be undone. */
export function asking(command: Command): Command {
  return command.option("-y, --yes", "do not ask first; a script needs this");
}
