import type { Bus, SqlTransaction } from "@sig/bus";
import { ParcelSent, PaymentCaptured, type ShopSignal } from "./signals.js";
import type { Till } from "./till/till.js";

// Sig's defaults suit production. These are short, so that nobody has to wait for a retry or for a dead worker's lease.
const impatient = { lease: 1500, retryInterval: 100, maxAttempts: 3 };

/** Charges for every order. A handler may run twice for one signal, and the till sees to it that it charges once. */
export async function openBilling(bus: Bus<ShopSignal, SqlTransaction>, till: Till | undefined): Promise<void> {
  await bus.subscribe(
    "order.*",
    async (order, context) => {
      const { orderId, items, country } = order.data;
      const amount = items.reduce((sum, item) => sum + item.quantity * item.price, 0);
      const payment = PaymentCaptured.create({ subject: orderId, data: { orderId, amount, country } });
      if (till) await till.charge(context, payment);
      // JetStream has no table to write to. With a key, a second run publishes a duplicate and not a new payment.
      else await context.publish(payment, { key: "payment" });
    },
    { name: "billing", ...impatient },
  );
}

/** Sends a parcel for every payment. Throwing fails the attempt, and the bus tries again. */
export async function openShipping(bus: Bus<ShopSignal>, hasCarrier: (country: string) => boolean): Promise<void> {
  await bus.subscribe(
    "payment.*",
    async (payment, { publish }) => {
      const { orderId, country } = payment.data;
      if (!hasCarrier(country)) throw new Error(`no carrier delivers to ${country}`);
      await publish(ParcelSent.create({ subject: orderId, data: { orderId, country } }), { key: "parcel" });
    },
    { name: "shipping", ...impatient },
  );
}
