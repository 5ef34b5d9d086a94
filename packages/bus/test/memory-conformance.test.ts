import { memoryStore } from "@sig/bus";
import { conformanceTests } from "@sig/bus/testing";
import { describe, test } from "vitest";
import { firstContract } from "./fixtures.js";

describe.each([
  ["the memory store", memoryStore],
  ["a store that has only the first contract", firstContract],
])("%s", (_, createStore) => {
  for (const { name, run } of conformanceTests({ createStore: () => createStore(), durable: false })) {
    test.concurrent(name, run);
  }
});
