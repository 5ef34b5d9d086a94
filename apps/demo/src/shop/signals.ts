import { createCatalog, defineSignal } from "@sig/schema";
import { jsonSchema } from "@sig/schema/json-schema";
import { zodSchema } from "@sig/schema/zod";
import { z } from "zod";

const country = z.string().regex(/^[A-Z]{2}$/, "must be a two-letter country code");

/** A customer has placed an order. Prices are in cents. */
export const OrderPlaced = defineSignal({
  type: "order.placed",
  source: "/shop",
  schema: zodSchema(
    z.object({
      orderId: z.string(),
      email: z.email(),
      country,
      items: z.array(z.object({ sku: z.string(), quantity: z.int().positive(), price: z.int().positive() })).min(1),
    }),
  ),
});

/** Billing has charged for an order. A JSON Schema gives handlers a static type, just as Zod does. */
export const PaymentCaptured = defineSignal({
  type: "payment.captured",
  source: "/billing",
  schema: jsonSchema({
    type: "object",
    properties: {
      orderId: { type: "string" },
      amount: { type: "integer", minimum: 1 },
      country: { type: "string" },
    },
    required: ["orderId", "amount", "country"],
  }),
});

/** Shipping has handed an order to a carrier. */
export const ParcelSent = defineSignal({
  type: "order.parcel.sent",
  source: "/shipping",
  schema: zodSchema(z.object({ orderId: z.string(), country })),
});

const invoice = z.object({ invoiceId: z.string() });

/** A business customer has been asked to pay, within so many milliseconds. */
export const InvoiceSent = defineSignal({
  type: "invoice.sent",
  source: "/billing",
  schema: zodSchema(invoice.extend({ payWithin: z.int().positive() })),
});

/** The money has come in. */
export const InvoicePaid = defineSignal({ type: "invoice.paid", source: "/billing", schema: zodSchema(invoice) });

/** An invoice has not been paid in time. */
export const PaymentReminder = defineSignal({
  type: "invoice.overdue",
  source: "/billing",
  schema: zodSchema(invoice),
});

/** It is time for the sales report. */
export const ReportDue = defineSignal({ type: "report.due", source: "/shop", schema: zodSchema(z.object({})) });

/** A bus with this catalog refuses any other signal, and a pattern tells the compiler which of these a handler gets. */
export const catalog = createCatalog([
  OrderPlaced,
  PaymentCaptured,
  ParcelSent,
  InvoiceSent,
  InvoicePaid,
  PaymentReminder,
  ReportDue,
]);

/** Any of the shop's signals. */
export type ShopSignal = ReturnType<typeof catalog.parse>;
