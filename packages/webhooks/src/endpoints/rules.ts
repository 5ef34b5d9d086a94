import { createMatcher } from "@sig/bus/store";
import { type Rule, type Rules, rule } from "@sig/core/internal";
import { hrefOf, MIN_KEY_BYTES, secretRule, URL_RULE } from "@sig/dispatch/internal";
import type { EndpointInit, EndpointRef } from "./endpoint.js";

export const isTenant = (value: unknown): value is string =>
  typeof value === "string" && /^[^\p{Cc}\p{Cs}]{1,200}$/u.test(value);

const textUpTo = (length: number): Rule => ({
  expected: `a string of up to ${length} characters`,
  test: (value) => typeof value === "string" && value.length <= length,
});

export const TENANT_RULE: Rule = rule.required({
  expected: "a string of 1 to 200 characters, none of them a control character",
  test: isTenant,
});
export const ID_RULE: Rule = rule.required(rule.text);
export const LIMIT_RULE: Rule = rule.integer(1, 1000);
export const REF_RULES: Rules<EndpointRef> = { tenant: TENANT_RULE, id: ID_RULE };

const STANDARD_SECRET = secretRule(MIN_KEY_BYTES);
export const SECRET_RULE: Rule = rule.secret({
  expected: `"whsec_" and then 24 to 64 random bytes in base64`,
  test: (value) => textUpTo("whsec_".length + 88).test(value) && STANDARD_SECRET.test(value),
});

export const CHANGE_RULES: Rules<Omit<EndpointInit, "tenant" | "secret">> = {
  url: {
    ...URL_RULE,
    expected: `${URL_RULE.expected}, of up to 2048 characters`,
    test: (value) => textUpTo(2048).test(hrefOf(value as string)) && URL_RULE.test(value),
  },
  patterns: {
    expected: `a list of 1 to 100 patterns of up to 200 characters, such as ["order.*"]`,
    test(value: unknown): boolean {
      if (!Array.isArray(value) || value.length === 0 || value.length > 100 || !value.every(textUpTo(200).test))
        return false;
      // For its error, which says what is wrong with the pattern.
      for (const pattern of value) createMatcher([pattern]);
      return true;
    },
  },
  headers: rule.secret({
    expected: `a plain object of up to 20 headers, with 8192 characters in all, and without "host"`,
    test(value: unknown): boolean {
      if (Object.prototype.toString.call(value) !== "[object Object]") return false;
      const entries = Object.entries(value as object);
      const size = entries.reduce((sum, [name, text]) => sum + name.length + (text?.length ?? 0), 0);
      // It would have a shared server or a proxy hand the request to another site than the URL's.
      return entries.length <= 20 && size <= 8192 && !entries.some(([name]) => name.toLowerCase() === "host");
    },
  }),
  description: textUpTo(1000),
};
