import { unescape as percentDecode } from "node:querystring";
import { type Rule, rule } from "@sig/core/internal";

/** Text, a `URL`, or anything with an `href`. */
export type Url = string | { readonly href: string };

export function hrefOf(url: Url): string {
  return typeof url === "string" ? url : url?.href;
}

export const URL_RULE: Rule = rule.secret({
  expected: 'an http: or https: URL, such as "https://example.com/hooks"',
  test(value: unknown): boolean {
    const href = hrefOf(value as Url);
    return typeof href === "string" && /^https?:$/.test(URL.parse(href)?.protocol ?? "");
  },
});

/** The header that stands for the user name and password in a URL, if it has either. */
export function basicAuthorization({ username, password }: { username: string; password: string }): string | undefined {
  if (username === "" && password === "") return undefined;
  return `Basic ${Buffer.from(`${percentDecode(username)}:${percentDecode(password)}`).toString("base64")}`;
}
