import { SigError } from "@sig/core";

// The values of a query or a form that the page has sent.

/** One that is absent is 0. */
export function integer(fields: URLSearchParams, name: string): number {
  const text = fields.get(name) ?? "0";
  if (!/^\d{1,15}$/.test(text)) throw new SigError("invalid_options", `${name} must be a whole number`);
  return Number(text);
}

/** The name of a subscription or a schedule, which the bus checks. */
export function nameIn(fields: URLSearchParams): string {
  return fields.get("name") ?? "";
}
