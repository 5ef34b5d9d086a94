import type { Bus } from "@sig/bus";
import { type Books, CHARGED, PLACED } from "./books.js";

/** Holds the tables and the log against one another. Resolves to each broken promise, and the number of orders. */
export async function audit(books: Books, bus: Bus): Promise<{ violations: string[]; orders: number }> {
  const column = async (sql: string): Promise<unknown[]> => (await books.rows(sql)).map(({ id }) => id);
  const orders = await column("select id from orders");
  const wrongBalances = await column(`select account as id from balances
    where amount <> (select coalesce(sum(amount), 0) from orders where account = balances.account)`);
  const violations = [
    ...oneForEach(orders, await subjectsOf(bus, PLACED), "signals"),
    ...oneForEach(orders, await column("select id from charges"), "charges"),
    ...oneForEach(orders, await subjectsOf(bus, CHARGED), "signals of its charge"),
    ...wrongBalances.map((account) => `the balance of account ${account} is not the sum of its orders`),
  ];
  return { violations, orders: orders.length };
}

async function subjectsOf(bus: Bus, type: string): Promise<unknown[]> {
  const subjects: unknown[] = [];
  for await (const { signal } of bus.replay(type)) subjects.push(signal.subject);
  return subjects;
}

function* oneForEach(orders: readonly unknown[], found: readonly unknown[], what: string): Iterable<string> {
  const counts = new Map(orders.map((id) => [id, 0]));
  for (const id of found) {
    const count = counts.get(id);
    if (count === undefined) yield `order ${id} was never committed, and has ${what}`;
    else counts.set(id, count + 1);
  }
  for (const [id, count] of counts) if (count !== 1) yield `order ${id} has ${count} ${what}`;
}
