/** A way in which libraries change a string before they check it. */
export interface Rewrite {
  readonly apply: (text: string) => string;
  /** Matches only strings that it leaves as they are. */
  readonly keeps: RegExp;
  /** Matches all that it can give. */
  readonly gives?: RegExp;
  /** Whether it only ever takes characters away. */
  readonly shortens?: boolean;
}

export type RewriteName = "trim" | "joinLines" | "toLowerCase" | "toUpperCase" | "NFC" | "NFD" | "NFKC" | "NFKD";

const TRIMMED = /^(?:\S|\S[\s\S]*\S)?$/;
const ONE_LINE = /^[^\t\n\r]*$/;

const normalizing = (form: string): Rewrite => ({ apply: (text) => text.normalize(form), keeps: /^[ -~]*$/ });

export const REWRITES: Readonly<Record<RewriteName, Rewrite>> = {
  trim: { apply: (text) => text.trim(), keeps: TRIMMED, gives: TRIMMED, shortens: true },
  joinLines: { apply: (text) => text.replace(/[\t\n\r]/g, ""), keeps: ONE_LINE, gives: ONE_LINE, shortens: true },
  toLowerCase: { apply: (text) => text.toLowerCase(), keeps: /^[ -@[-~]*$/, gives: /^[^A-Z]*$/ },
  toUpperCase: { apply: (text) => text.toUpperCase(), keeps: /^[ -`{-~]*$/, gives: /^[^a-z]*$/ },
  NFC: normalizing("NFC"),
  NFD: normalizing("NFD"),
  NFKC: normalizing("NFKC"),
  NFKD: normalizing("NFKD"),
};

export function isRewriteName(name: unknown): name is RewriteName {
  return typeof name === "string" && Object.hasOwn(REWRITES, name);
}
