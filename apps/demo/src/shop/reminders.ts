import type { Bus } from "@sig/bus";
import { InvoicePaid, InvoiceSent, PaymentReminder, ReportDue } from "./signals.js";

/** Reminds a customer of an invoice that is not paid in time. */
export async function openReminders(bus: Bus): Promise<void> {
  await bus.subscribe(
    [InvoiceSent, InvoicePaid],
    async (invoice, context) => {
      const { invoiceId } = invoice.data;
      const name = `remind:${invoiceId}`;
      if (invoice.type === "invoice.paid") await bus.schedules.cancel(name);
      else {
        const reminder = PaymentReminder.create({ subject: invoiceId, data: { invoiceId } });
        await context.schedule(reminder, { delay: invoice.data.payWithin, name, key: "reminder" });
      }
    },
    // In order for each invoice, so that a payment never looks for a reminder that is yet to be scheduled.
    { name: "reminders", ordered: true },
  );
}

/** Any number of processes may call this at every start, and there is one report each second. */
export async function scheduleReport(bus: Bus): Promise<void> {
  await bus.repeat(ReportDue.create({ data: {} }), { name: "report", cron: "* * * * * *" });
}
