// The names of all the records that webhooks keep. Each value is JSON. With its messages, this is the stored format.

/** Which keys have encrypted what is stored. */
export const KEYS = "keys";
/** What the names of all endpoints begin with. */
export const ENDPOINTS = "e/";

/** When the log of the bus behind this subscription was last found to be another one. */
export const logName = (subscription: string): string => `log/${subscription}`;
/** The quotes keep one tenant from being the start of another. With no id, it is the start of all of that tenant's. */
export const endpointName = (tenant: string, id = ""): string => `${ENDPOINTS}${JSON.stringify(tenant)}${id}`;
/** Empty. It is written with every change to who gets what, so that its version tells when to look again. */
export const tenantName = (tenant: string): string => `t/${tenant}`;
/** A message that did not arrive at its first attempt. */
export const missedName = (endpoint: string, messageId = ""): string => `m/${endpoint}/${messageId}`;
/** An attempt. Ids fall with time, so the newest is first. */
export const attemptName = (endpoint: string, id = ""): string => `a/${endpoint}/${id}`;
/** Empty, and only for an attempt that failed. */
export const failureName = (endpoint: string, id = ""): string => `f/${endpoint}/${id}`;
/** Empty, to find the attempts at a message. Its id comes first, since those rise and so fill the index from one end. */
export const tryName = (endpoint: string, messageId: string, id = ""): string => `x/${messageId}/${endpoint}/${id}`;
