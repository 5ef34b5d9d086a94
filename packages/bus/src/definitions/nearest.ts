/** A type, and how many characters of a pattern would have to change for it to match. */
export interface Near {
  readonly type: string;
  readonly edits: number;
}

/** The first of the types that a pattern comes nearest to matching. */
export function nearestType(pattern: string, types: readonly string[]): Near | undefined {
  return types.map((type) => ({ type, edits: editsBetween(pattern, type) })).sort((a, b) => a.edits - b.edits)[0];
}

/** Levenshtein's distance, but that a `*` stands for any text. */
function editsBetween(pattern: string, type: string): number {
  const letters = [...type];
  let row = Array.from({ length: letters.length + 1 }, (_, index) => index);
  for (const char of pattern) {
    const cost = char === "*" ? 0 : 1;
    let [diagonal, left] = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY];
    row = row.map((above, index) => {
      left = Math.min(above + cost, left + cost, diagonal + (char === letters[index - 1] ? 0 : cost));
      diagonal = above;
      return left;
    });
  }
  return row.at(-1) ?? 0;
}
