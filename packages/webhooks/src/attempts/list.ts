import { checkOptions, type Rules, rule } from "@sig/core/internal";
import { ID_RULE, LIMIT_RULE, TENANT_RULE } from "../endpoints/rules.js";
import { isMessageId } from "../messages/message.js";
import type { Parts } from "../parts.js";
import { attemptName, failureName, tryName } from "../storage/names.js";
import { parse } from "../storage/space.js";
import type { Attempt, AttemptQuery } from "./attempt.js";
import { describeAttempt, isAttemptId } from "./log.js";

const RULES: Rules<AttemptQuery> = {
  tenant: TENANT_RULE,
  endpoint: ID_RULE,
  messageId: rule.text,
  failed: rule.boolean,
  after: { expected: "the id of an attempt", test: isAttemptId },
  limit: LIMIT_RULE,
};

export async function listAttempts(parts: Parts, query: AttemptQuery): Promise<Attempt[]> {
  checkOptions("attempts.list", query, RULES);
  const { space, keyring, directory } = parts;
  const { tenant, endpoint, messageId, failed, after, limit = 100 } = query;
  await parts.ready();
  await directory.require({ tenant, id: endpoint });
  if (messageId !== undefined && !isMessageId(messageId)) return [];
  const index = messageId ? tryName(endpoint, messageId) : failed ? failureName(endpoint) : undefined;
  const prefix = index ?? attemptName(endpoint);
  const attempts: Attempt[] = [];
  for await (const page of space.pages(prefix, after && prefix + after, limit)) {
    const ids = page.map(({ name }) => name.slice(prefix.length));
    const records = index ? await Promise.all(ids.map((id) => space.get(attemptName(endpoint, id)))) : page;
    for (const [at, id] of ids.entries()) {
      const record = records[at];
      const attempt = record && describeAttempt(keyring, endpoint, id, parse(record));
      if (attempt && attempt.ok !== failed && attempts.push(attempt) === limit) return attempts;
    }
  }
  return attempts;
}
