import { afterAll, describe, expect, test } from "vitest";
import { examplesOf, filesOf } from "../src/docs/examples.js";
import { readManual, readPage } from "../src/docs/pages.js";
import { createSandbox } from "../src/docs/sandbox.js";
import { folderWith } from "./folder.js";

const sandbox = createSandbox();
afterAll(() => sandbox.close());

describe("the manual", () => {
  const examples = readManual().flatMap(examplesOf);

  test("every example type-checks", async () => {
    expect(await sandbox.typeCheck(examples)).toEqual([]);
  });

  test("only the tutorial has files, which installs/tutorial.test.ts checks as a project", () => {
    const pages = readManual().filter((page) => Object.keys(filesOf(page)).length > 0);
    expect(pages.map(({ path }) => path)).toEqual(["docs/tutorial.md"]);
  });

  for (const example of examples.filter(({ isProgram }) => isProgram)) {
    test(`the program at ${example.page}:${example.line} runs`, async () => {
      expect(await sandbox.run(example)).toEqual([]);
    });
  }
});

describe("the check", () => {
  const examplesIn = (...blocks) => {
    const text = blocks.map((code) => `Text.\n\`\`\`ts\n${code}\n\`\`\`\n`).join("");
    return examplesOf(readPage("a.md", folderWith({ "a.md": text })));
  };

  test("names the line of a type error, and lets no example lean on another", async () => {
    const examples = examplesIn('import { createId } from "@sig/core";\nconst n: number = createId();', "n;");
    expect(await sandbox.typeCheck(examples)).toEqual([
      expect.stringMatching(/^a\.md:4: .*'string' is not assignable/),
      expect.stringMatching(/^a\.md:8: .*Cannot find name 'n'/),
    ]);
  });

  test("takes an example for a program unless it declares something", () => {
    const examples = examplesIn("declare const url: string;", "// We declare nothing.");
    expect(examples.map(({ isProgram }) => isProgram)).toEqual([false, true]);
  });

  test("takes a block that begins with a file's name for no example", () => {
    const examples = examplesIn("// shop.ts\nexport {};", "// See shop.ts\nexport {};");
    expect(examples.map(({ line }) => line)).toEqual([7]);
  });

  test("fails a program that throws, or that never ends", async () => {
    const [throws, hangs] = examplesIn('throw new Error("wrong");', "setInterval(() => {}, 1000);");
    expect(await sandbox.run(throws)).toEqual([expect.stringContaining("Error: wrong")]);
    expect(await sandbox.run(hangs, 200)).toEqual(["a.md:6: it did not end within 200 ms"]);
  });
});
