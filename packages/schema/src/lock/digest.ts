import type { Namer } from "../shape/shape.js";

/** Names code so that another process would call it the same: a function by its source, however that is laid out. */
export const bySource: Namer = (code) => {
  if (typeof code !== "function") return `a ${code.constructor?.name}`;
  const source = String(code);
  // A class stands for its instances, whatever its methods do.
  if (/^class\b/.test(source)) return `class ${code.name}`;
  return source.replace(/("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')|\s+/g, (_, text) => text ?? " ");
};

/** FNV-1a in 64 bits. It only has to tell edits apart. */
export function digest(text: string): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(text)) hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return hash.toString(16).padStart(16, "0");
}
