import { UsageError } from "../exit.js";

/** Which store `--store` means. `name` is the schema or the stream. */
export type Address =
  | { readonly engine: "sqlite"; readonly file: string }
  | { readonly engine: "postgres" | "nats"; readonly url: string; readonly name: string | undefined };

const FORMS = "a SQLite file, or a URL that starts with postgres:// or nats://";
const POSTGRES = /^postgres(ql)?:/i;
const NATS = /^(nats|tls):/i;
const LIKE_A_SERVER = /:\/\/|^[^/\\]*:.*@|\b(host|password)=/;
const CLEARLY_A_FILE = /^(file:[./]|[a-z]:[/\\])/i;

/** Whether text is the URL of a store on a server. */
export function isServerUrl(text: string): boolean {
  return POSTGRES.test(text) || NATS.test(text);
}

/** Reads the value of `--store`. No error repeats it, since it may hold a password. */
export function parseAddress(text: string): Address {
  if (POSTGRES.test(text)) return { engine: "postgres", ...takeParameter(text, "schema") };
  if (NATS.test(text)) return { engine: "nats", ...takeParameter(text, "stream") };
  // A server's address that is mistyped must not become the name of a new file.
  if (text === "" || (LIKE_A_SERVER.test(text) && !CLEARLY_A_FILE.test(text)))
    throw new UsageError(`the store (--store or SIG_STORE) must be ${FORMS}`);
  return { engine: "sqlite", file: text };
}

/** By hand and not with `URL`, which takes neither a list of NATS servers nor pg's form for a Unix socket. */
function takeParameter(text: string, parameter: string): { url: string; name: string | undefined } {
  const start = text.indexOf("?");
  if (start < 0) return { url: text, name: undefined };
  const pairs = text.slice(start + 1).split("&");
  const isOwn = (pair: string): boolean => pair.startsWith(`${parameter}=`);
  const rest = pairs.filter((pair) => !isOwn(pair)).join("&");
  return {
    url: text.slice(0, start) + (rest === "" ? "" : `?${rest}`),
    name: pairs.findLast(isOwn)?.slice(parameter.length + 1),
  };
}
