import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const WHOLE_URL = /^[a-z][a-z+]+:\/\//i;
const SHORT_URL = /^file:/i;
const IN_MEMORY = /^(?:file:)?:memory:(?:\?|$)|^file:.*[?&]mode=memory(?:&|$)/i;

/** The absolute path that the argument of `sqliteStore` means. Undefined if it means no file. */
export function pathOf(file: unknown): string | undefined {
  if (file instanceof URL) return fromUrl(file.href);
  if (typeof file !== "string" || file === "" || file.includes("\0")) return undefined;
  if (WHOLE_URL.test(file)) return fromUrl(file);
  // The first release took a short URL for a name, and its stores must still open.
  if (SHORT_URL.test(file) && existsSync(resolve(file))) return resolve(file);
  if (IN_MEMORY.test(file)) return undefined;
  return SHORT_URL.test(file) ? fromUrl(file) : resolve(file);
}

function fromUrl(url: string): string | undefined {
  try {
    // This throws for any scheme but `file:`.
    const path = fileURLToPath(new URL(url, pathToFileURL(`${process.cwd()}${sep}`)));
    return path.includes("\0") ? undefined : path;
  } catch {
    return undefined;
  }
}

/** A path with its symbolic links resolved, which is the same before and after the file is made. */
export function realPathOf(file: string): string {
  try {
    return existsSync(file) ? realpathSync(file) : join(realpathSync(dirname(file)), basename(file));
  } catch {
    // The worker will say what is wrong with it.
    return file;
  }
}
