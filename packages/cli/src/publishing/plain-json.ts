import { type SigError, ValidationError } from "@sig/core";

export const PLAIN_JSON_ADVICE = `To send plain JSON as the data of a signal: sig publish --type order.placed --data "$(cat FILE)"`;

/** What to say of a record that was never meant as an event, in place of all that is wrong with it as one. */
export function plainJsonProblem(error: SigError): string | undefined {
  const issues = error instanceof ValidationError ? error.issues : [];
  const lacking = issues.filter(({ message }) => message === "is required").map(({ path }) => path.slice("#/".length));
  if (!lacking.includes("specversion") || lacking.length < 2) return undefined;
  return `this is JSON, but no CloudEvent: it lacks ${lacking.join(", ")}`;
}
