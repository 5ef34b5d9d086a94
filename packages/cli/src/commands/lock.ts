import { existsSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { messageOf, printable } from "@sig/core/internal";
import { EMPTY_LOCK, type Lock, lockText, parseLock, type Relocked, relock } from "@sig/schema/internal";
import { catalogAt } from "../schemas/catalog.js";
import { readJsonFile } from "../schemas/json-file.js";
import { printVerdict } from "../schemas/verdict.js";
import { print, problem } from "../terminal/output.js";

interface LockOptions {
  readonly file: string;
  readonly check?: boolean;
  readonly force?: boolean;
  readonly allowUnknown?: boolean;
}

const CHANGES_SHOWN = 10;

/** `sig lock`. */
export async function lock(reference: string, { file, check, force, allowUnknown }: LockOptions): Promise<void> {
  const { definitions } = await catalogAt(reference, { prove: false });
  const exists = !force && existsSync(file);
  const result = relock(definitions, exists ? readJsonFile(file, parseLock) : EMPTY_LOCK);
  for (const finding of result.findings) {
    printVerdict(finding, `: ${finding.message}`);
    if (finding.verdict === "incompatible") print(`  ${printable(finding.remedy)}.`);
  }
  const has = (verdict: string): boolean => result.findings.some((finding) => finding.verdict === verdict);
  if (has("incompatible")) return problem("the catalog cannot read all that may be stored");
  if (has("unknown") && !allowUnknown)
    return problem("no break was found, but no proof either: to accept that, add --allow-unknown");
  if (exists && result.changes.length === 0) return print(`${printable(file)} is up to date`);
  if (check)
    return problem(
      `${file} ${exists ? `is out of date for ${listed(result)}` : "does not exist"}: run sig lock, and commit it`,
    );
  write(file, result.lock);
  print(printable(`wrote ${file}${exists ? `, for ${listed(result)}` : ""}`));
}

function listed({ changes }: Relocked): string {
  const names = changes.slice(0, CHANGES_SHOWN).map(({ type, version }) => `${type} ${version}`);
  return names.join(", ") + (changes.length > names.length ? ` and ${changes.length - names.length} more` : "");
}

/** Whole or not at all, since the file may be the only record of an earlier shape. */
function write(file: string, content: Lock): void {
  const draft = `${file}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, lockText(content));
    renameSync(draft, file);
  } catch (cause) {
    rmSync(draft, { force: true });
    throw new Error(`cannot write ${file}: ${messageOf(cause)}`, { cause });
  }
}
