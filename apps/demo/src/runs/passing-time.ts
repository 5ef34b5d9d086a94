import type { Bus } from "@sig/bus";
import { say } from "../narration.js";
import { openReminders, scheduleReport } from "../shop/reminders.js";
import { InvoicePaid, InvoiceSent, PaymentReminder, ReportDue } from "../shop/signals.js";
import { until } from "../stopping.js";

const DAY = 86_400_000;

/** The part of the tour in which signals wait for their time. */
export async function letTimePass(bus: Bus): Promise<void> {
  const reminded: string[] = [];
  const reports: string[] = [];
  await openReminders(bus);
  await bus.subscribe(PaymentReminder, ({ data }) => reminded.push(data.invoiceId), { name: "letters" });
  await bus.subscribe(ReportDue, ({ time }) => reports.push(String(time).slice(11, 19)), { name: "reports" });
  const waiting = async (): Promise<string> => (await bus.schedules.list()).map(({ name }) => name).join(", ");
  const send = (invoiceId: string, payWithin: number): Promise<unknown> =>
    bus.publish(InvoiceSent.create({ subject: invoiceId, data: { invoiceId, payWithin } }));

  await scheduleReport(bus);
  await send("I-1", 30 * DAY);
  await bus.idle();
  say(`A report is to run every second, and invoice I-1 goes out. Waiting in the store: ${await waiting()}.`);
  await bus.publish(InvoicePaid.create({ subject: "I-1", data: { invoiceId: "I-1" } }));
  await bus.idle();
  say(`I-1 is paid, which cancels its reminder. Waiting now: ${await waiting()}.`);

  await send("I-2", 1000);
  await until("the reminder and the reports", () => reminded.length > 0 && reports.length >= 2);
  await bus.schedules.cancel("report");
  say(`I-2 has one second, and is not paid. Reminded: ${reminded.join(", ")}.`);
  say(`Meanwhile the report has run for ${reports.join(" and ")} UTC.`);
}
