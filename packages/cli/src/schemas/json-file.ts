import { readFileSync } from "node:fs";
import { fileProblem } from "../file-problem.js";

/** Reads a JSON file, and has `check` refuse what it is not meant to hold. Any error names the file. */
export function readJsonFile<Content>(path: string, check: (json: unknown) => Content): Content {
  try {
    const bytes = readFileSync(path);
    // PowerShell's > writes UTF-16. The decoder drops a byte-order mark.
    const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
    return check(parse(new TextDecoder(encoding, { fatal: true }).decode(bytes)));
  } catch (error) {
    throw fileProblem(path, error);
  }
}

function parse(text: string): unknown {
  if (/^<{7} /m.test(text))
    throw new Error("it has the marks of a merge conflict: take the side that has been released");
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new Error(`it is not JSON: ${(cause as Error).message}`, { cause });
  }
}
