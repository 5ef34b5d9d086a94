import type { Page } from "./pages.js";

/** A block of TypeScript in the manual. */
export interface Example {
  readonly page: string;
  /** The line of its opening fence. */
  readonly line: number;
  readonly code: string;
  /** Whether it `declare`s nothing for the reader to supply, and so has to run. */
  readonly isProgram: boolean;
}

const FILE_NAME = /^\/\/ ([\w.-]+\.(?:ts|json))\n/;

/** The project that a page builds: the blocks whose first line is a file's name as a comment, by that name. */
export function filesOf({ tokens }: Page): Record<string, string> {
  const blocks = tokens.flatMap((token): string[] => (token.type === "code" ? [token.text] : []));
  return Object.fromEntries(
    blocks.flatMap((code) => {
      const name = FILE_NAME.exec(code)?.[1];
      return name === undefined ? [] : [[name, `${code}\n`]];
    }),
  );
}

/** The examples on a page, in order. The files of a project are left out, since they do not stand alone. */
export function examplesOf({ path, text, tokens }: Page): Example[] {
  const fences = text
    .split("\n")
    .flatMap((line, index) => (/^[\s>]*(`{3,}|~{3,})(ts|typescript)\b/.test(line) ? index + 1 : []));
  return tokens
    .flatMap((token): string[] =>
      token.type === "code" && /^(ts|typescript)\b/.test(token.lang ?? "") ? [token.text] : [],
    )
    .map((code, index) => ({ page: path, line: fences[index] ?? 0, code, isProgram: !/^\s*declare /m.test(code) }))
    .filter(({ code }) => !FILE_NAME.test(code));
}
