import { SigError } from "@sig/core";
import { messageOf, printable } from "@sig/core/internal";

// The codes are those of "PostgreSQL Error Codes" in its manual.

/** Bad data, a refused login, no such database or schema, bad SQL or missing rights, and a limit of the engine. */
const FINAL = /^(22|28|3D|3F|42|54)...$/;

/** Node's codes for a certificate that it does not accept. */
const CERTIFICATE = /CERT|^UNABLE_TO_VERIFY_LEAF_SIGNATURE$|^INVALID_(CA|PURPOSE)$/;
const CERTIFICATE_ADVICE =
  "give the file of the authority that signed it as sslrootcert in the URL, or as ssl.ca in the pool";

/** What pg finds wrong on its own side has no code: a missing password, or a server without TLS. */
const FINAL_MESSAGE = /^SASL|^The server does not support SSL/;

const ADVICE: Readonly<Record<string, string>> = {
  "25006": "this may be a standby, so check that the address leads to the primary",
  "28P01": "check the user and the password",
  "42501": "grant this role the right, or use another",
  "42P07": "the schema has another table of that name, so give the store a schema of its own",
  CERT_HAS_EXPIRED: "renew the server's certificate, or check this machine's clock",
  CERT_NOT_YET_VALID: "check this machine's clock",
  ERR_TLS_CERT_ALTNAME_INVALID: "connect by a name that the server's certificate lists",
  ECONNREFUSED: "check that the server is running there",
};

/** Whatever pg threw, as the store's error. It is retryable unless only a person can put it right. */
export function storeFailure(thrown: unknown, address: string): SigError {
  if (thrown instanceof SigError) return thrown;
  const { code } = (thrown ?? {}) as { code?: unknown };
  const reason = typeof code === "string" ? code : undefined;
  const message = printable(messageOf(thrown));
  const untrusted = CERTIFICATE.test(reason ?? "");
  const known = reason !== undefined && Object.hasOwn(ADVICE, reason) ? ADVICE[reason] : undefined;
  const advice = known ?? (untrusted ? CERTIFICATE_ADVICE : undefined);
  return new SigError("store_failed", `PostgreSQL at ${address}: ${message}${advice ? `: ${advice}` : ""}`, {
    cause: thrown,
    details: { store: "postgres", ...(reason === undefined ? {} : { reason }) },
    retryable: !(untrusted || FINAL.test(reason ?? "") || FINAL_MESSAGE.test(message)),
  });
}
