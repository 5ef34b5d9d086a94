import { invalidSignal, isTimestamp, pointer, show, TYPED_EXTENSIONS } from "@sig/core/internal";
import type { Settings } from "../settings.js";
import { setMember } from "../values/record.js";
import { jidoAttributes } from "./jido.js";

const MIXED_CASE = /^[A-Za-z0-9]+$/;
const PATCH_VERSION = /^1\.0\.\d+$/;
/** As SQL, Python's `str` and `strftime`'s `%z` write a time. */
const LOOSE_TIME = /^(\d{4}-\d\d-\d\d)[Tt ](\d\d:\d\d:\d\d(?:\.\d+)?) ?(?:([Zz])|([+-]\d\d)(?::?(\d\d))?)$/;
const ABSENT_IF_EMPTY: ReadonlySet<string> = new Set(["subject", "dataschema", "datacontenttype"]);
const REQUIRED: ReadonlySet<string> = new Set(["specversion", "id", "source", "type"]);

/**
 * Puts right what real senders get wrong, where it can mean only one thing. Whatever else is wrong is left as it is, for
 * the check of the envelope to name.
 */
export function tolerate(received: Record<string, unknown>, settings: Settings): Record<string, unknown> {
  const envelope: Record<string, unknown> = {};
  for (const [written, given] of jidoAttributes(received, settings)) {
    const name = MIXED_CASE.test(written) ? written.toLowerCase() : written;
    const value = name === "data" ? given : tolerateValue(name, given);
    if (value === undefined) continue;
    if (Object.hasOwn(envelope, name) && envelope[name] !== value) {
      throw invalidSignal([
        { path: pointer([name]), message: `is given twice, with different values, once as ${show(written)}` },
      ]);
    }
    setMember(envelope, name, value);
  }
  return envelope;
}

function tolerateValue(name: string, value: unknown): unknown {
  if (value === null || (value === "" && ABSENT_IF_EMPTY.has(name))) return undefined;
  // A signal types some extensions as strings, but CloudEvents lets another sender give them as numbers.
  if (typeof value !== "string") return TYPED_EXTENSIONS.has(name) && typeof value !== "object" ? String(value) : value;
  if (name === "specversion" && PATCH_VERSION.test(value)) return "1.0";
  // As YAML's block strings end. An HTTP header would lose it too.
  const text = REQUIRED.has(name) || !value.endsWith("\n") ? value : value.slice(0, value.endsWith("\r\n") ? -2 : -1);
  return name === "time" && !isTimestamp(text) ? tolerateTime(text) : text;
}

/** It keeps the offset and every digit of the fraction. */
function tolerateTime(text: string): string {
  const [, day, clock, utc, hours, minutes = "00"] = LOOSE_TIME.exec(text) ?? [];
  const time = `${day}T${clock}${utc === undefined ? `${hours}:${minutes}` : "Z"}`;
  return isTimestamp(time) ? time : text;
}
