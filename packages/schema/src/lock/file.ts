import { messageOf, show } from "@sig/core/internal";
import { type CompatibilityLevel, levelRule } from "../compatibility/level.js";
import { isNested, isObject } from "../document/schema.js";
import { isVersion } from "../version.js";
import { readShape } from "./read-shape.js";
import type { Written } from "./written.js";

/** What a lock file holds: each version of each type that data may be stored under. */
export interface Lock {
  readonly lockFormat: 1;
  readonly signals: Readonly<Record<string, LockedVersions>>;
}

export type LockedVersions = Readonly<Record<string, LockedVersion>>;

export interface LockedVersion {
  readonly compatibility: CompatibilityLevel;
  /** Marks one that the catalog no longer defines. */
  readonly removed?: true | undefined;
  readonly shape: Written;
  /** The other shapes that it has had, oldest first. */
  readonly earlier?: readonly Written[] | undefined;
  /** A digest of each pair of shapes that was accepted with no proof. */
  readonly unproved?: readonly string[] | undefined;
}

export const EMPTY_LOCK: Lock = { lockFormat: 1, signals: {} };

const WIDTH = 100;

/** JSON in which what is short is on one line, so that a new property is one line of a diff. */
export function lockText(lock: Lock): string {
  function write(value: unknown, indent: string, key: string): string {
    if (!isNested(value)) return JSON.stringify(value);
    const isList = Array.isArray(value);
    const inner = `${indent}  `;
    const members = Object.entries(value as object)
      .filter(([, item]) => item !== undefined)
      .map(([name, item]) => (isList ? "" : `${JSON.stringify(name)}: `) + write(item, inner, name));
    const [open, close] = isList ? "[]" : "{}";
    if (members.length === 0) return `${open}${close}`;
    const line = isList ? `[${members.join(", ")}]` : `{ ${members.join(", ")} }`;
    const isShort = line.length <= WIDTH && !line.includes("\n") && key !== "properties" && indent.length > 4;
    return isShort ? line : `${open}\n${inner}${members.join(`,\n${inner}`)}\n${indent}${close}`;
  }
  return `${write(lock, "", "")}\n`;
}

/** @throws Error that says where `json` is not a lock file. */
export function parseLock(json: unknown): Lock {
  if (!isObject(json) || json.lockFormat === undefined)
    throw new Error("it has no lockFormat, so it is not a lock file");
  if (json.lockFormat !== 1) throw new Error(`it has the format ${show(json.lockFormat)}, which needs a newer sig`);
  for (const [type, versions] of entriesOf(json.signals, "signals")) {
    for (const [version, entry] of entriesOf(versions, show(type))) {
      try {
        checkVersion(version, entry);
      } catch (cause) {
        throw new Error(`${show(type)} ${show(version)} is damaged: ${messageOf(cause)}`, { cause });
      }
    }
  }
  return json as unknown as Lock;
}

function entriesOf(value: unknown, name: string): [string, unknown][] {
  if (!isObject(value)) throw new Error(`${name} must be an object, not ${show(value)}`);
  return Object.entries(value);
}

function checkVersion(version: string, entry: unknown): void {
  const { compatibility, shape, earlier = [], unproved = [] } = Object.fromEntries(entriesOf(entry, "it"));
  if (!isVersion(version)) throw new Error("that is not a semantic version");
  if (!levelRule.test(compatibility)) throw new Error(`compatibility must be ${levelRule.expected}`);
  if (!Array.isArray(earlier) || !Array.isArray(unproved)) throw new Error("earlier and unproved must be lists");
  for (const written of [shape, ...earlier]) readShape(written as Written);
}
