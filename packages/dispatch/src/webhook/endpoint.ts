import { invalidOption } from "@sig/core/internal";
import { type Endpoint, endpointOf } from "../http/endpoint.js";
import type { EndpointOptions } from "../http/endpoint-options.js";
import { isPrivateHost, NOT_PUBLIC } from "./private-address.js";

/** An endpoint that is guarded, unless the options allow private addresses. `call` names the function in an error. */
export function webhookEndpoint(
  call: string,
  options: EndpointOptions & { readonly allowPrivateNetwork?: boolean | undefined },
): Endpoint {
  const endpoint = endpointOf(call, options, "POST", !options.allowPrivateNetwork);
  // An address is never looked up, so this is its only check. A name is judged each time it is resolved.
  const { hostname } = new URL(endpoint.origin);
  if (endpoint.guarded && isPrivateHost(hostname)) {
    throw invalidOption(call, "url", `url has the address ${hostname}, which is ${NOT_PUBLIC}`);
  }
  return endpoint;
}
