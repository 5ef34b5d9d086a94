import { openPartner } from "./open-partner.mjs";

/** A webhook whose receiver prints the signal. */
export const { target: partner } = await openPartner(({ type, data }) => console.log(type, data.total));
