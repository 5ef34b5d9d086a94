import { type ChildProcess, fork } from "node:child_process";
import type { StoreSource } from "./store-source.js";

/** What a child process is told. */
export interface Brief extends StoreSource {
  /** Unique among all the processes of a scenario. */
  readonly name: string;
  readonly journal: string;
  readonly seed: number;
  readonly lease: number;
  readonly subscription?: string;
  /** Whether the store may fail for a while. */
  readonly outages?: boolean;
}

/** A process of a scenario. */
export class Child {
  readonly name: string;
  /** Resolves when it is at work, or has ended. */
  readonly ready: Promise<void>;
  /** Resolves to what went wrong, or to nothing if it was SIGKILL that ended it. */
  readonly ended: Promise<string | undefined>;
  readonly #process: ChildProcess;

  constructor(script: string | URL, brief: Brief) {
    this.name = brief.name;
    const url = new URL(script, import.meta.url);
    this.#process = fork(url, [JSON.stringify(brief)], { execArgv: [], stdio: ["ignore", "ignore", "pipe", "ipc"] });
    let errors = "";
    this.#process.stderr?.on("data", (chunk) => {
      errors += chunk;
    });
    this.ended = new Promise((resolve) => {
      this.#process.once("close", (code, signal) => {
        resolve(signal === "SIGKILL" ? undefined : `${brief.name} ended by itself (${signal ?? code}): ${errors}`);
      });
    });
    this.ready = new Promise((resolve) => this.#process.once("message", () => resolve()).once("close", resolve));
  }

  kill(): Promise<string | undefined> {
    this.#process.kill("SIGKILL");
    return this.ended;
  }
}

/** In a child: reads its brief, and sees to it that it does not outlive its parent. */
export function takeBrief(): Brief {
  process.once("disconnect", () => process.kill(process.pid, "SIGKILL"));
  return JSON.parse(process.argv[2] as string) as Brief;
}
