import { createHash, createHmac } from "node:crypto";

/** Each has one endpoint, whose path is its number. */
export const CUSTOMERS = 10_000;

/** What becomes of a customer's server when there is trouble. A tenth hang, and a tenth answer 500. */
export function troubleOf(customer: number): "hangs" | "fails" | undefined {
  return customer % 10 === 3 ? "hangs" : customer % 10 === 7 ? "fails" : undefined;
}

export function secretOf(customer: number): string {
  return `whsec_${createHash("sha256").update(`${customer}`).digest("base64")}`;
}

/** The `webhook-signature` of Standard Webhooks. */
export function signature(secret: string, id: string, timestamp: string, body: string): string {
  const key = Buffer.from(secret.slice("whsec_".length), "base64");
  return `v1,${createHmac("sha256", key).update(`${id}.${timestamp}.${body}`).digest("base64")}`;
}
