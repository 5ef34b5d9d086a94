import { show } from "./internal/text.js";
import { isMediaType } from "./media-type.js";
import { TYPED_EXTENSIONS } from "./signal.js";
import { isTimestamp } from "./timestamp.js";
import { hasScheme, isUriReference } from "./uri.js";

// The rules of CloudEvents 1.0 for one attribute. Each function returns what is wrong, or nothing.

const NOT_PRINTABLE_ASCII = /[^ -~]/;
const NOT_ALLOWED = /[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]/u;
const EXTENSION_NAME = /^[a-z0-9]+$/;

function stringProblem(value: unknown): string | undefined {
  if (typeof value !== "string") return `must be a string, not ${show(value)}`;
  const found = NOT_PRINTABLE_ASCII.test(value) ? NOT_ALLOWED.exec(value) : null;
  if (found === null) return undefined;
  const code = (found[0].codePointAt(0) as number).toString(16).toUpperCase().padStart(4, "0");
  return `holds U+${code}, which CloudEvents does not allow in an attribute: remove it, or move the text into data`;
}

/** For `id`, `source`, `type` and `subject`. */
export function textProblem(value: unknown): string | undefined {
  if (value === undefined) return "is required";
  return value === "" ? "must not be empty" : stringProblem(value);
}

/** For the `source` and `dataschema` of a signal made here. Other senders' are taken as they come. */
export function uriProblem(value: unknown, absolute: boolean): string | undefined {
  const problem = textProblem(value);
  if (problem !== undefined) return problem;
  const text = value as string;
  if (!isUriReference(text)) {
    const better = isUriReference(encodeURI(text)) ? encodeURI(text) : encodeURIComponent(text);
    return `must be a URI reference: write ${show(better)}, not ${show(text)}`;
  }
  if (!absolute || hasScheme(text)) return undefined;
  return `must be an absolute URI, such as "https://example.com/order.json" or "urn:shop:order", not ${show(text)}`;
}

/** For the name of an extension. */
export function nameProblem(name: string): string | undefined {
  if (EXTENSION_NAME.test(name)) return undefined;
  const better = name.toLowerCase().replace(/[^a-z0-9]/g, "") || "tenantid";
  return `${show(name)} is not a CloudEvents attribute name: use lower-case letters and digits, as in ${show(better)}`;
}

function extensionProblem(value: unknown): string | undefined {
  if (typeof value === "string") return stringProblem(value);
  if (typeof value === "boolean" || (typeof value === "number" && (value | 0) === value)) return undefined;
  return `must be a string, a boolean or a 32-bit integer, not ${show(value)}: write it as a string, or move it into data`;
}

function timeProblem(value: unknown): string {
  const problem = `must be an RFC 3339 time, such as "2026-03-01T10:00:00Z", not ${show(value)}`;
  const lacksZone = typeof value === "string" && isTimestamp(`${value.replace(" ", "T")}Z`);
  return lacksZone ? `${problem}, which has no time zone: add Z for UTC, or the offset` : problem;
}

/** For any member of an envelope, by its name. */
export function attributeProblem(name: string, value: unknown): string | undefined {
  switch (name) {
    case "specversion":
      return value === "1.0" ? undefined : `must be "1.0", not ${show(value)}`;
    case "id":
    case "source":
    case "type":
    case "subject":
    case "dataschema":
      return textProblem(value);
    case "time":
      if (typeof value === "string" && isTimestamp(value)) return undefined;
      return timeProblem(value);
    case "datacontenttype":
      if (value === "application/json" || (typeof value === "string" && isMediaType(value))) return undefined;
      return `must be a media type, such as "application/json", not ${show(value)}`;
    case "data":
      return undefined;
    case "data_base64":
      return "belongs to the JSON format, not to a signal: read the text with deserialize, or put the bytes in data";
    default:
      return TYPED_EXTENSIONS.has(name) ? stringProblem(value) : (nameProblem(name) ?? extensionProblem(value));
  }
}
