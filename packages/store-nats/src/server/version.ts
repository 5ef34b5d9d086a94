import type { Link } from "./link.js";

/** Whether the server that a link is connected to is older than a release, such as `2.10.5`. */
export function isBefore(link: Link, release: string): boolean {
  return (link.client.info?.version ?? release).localeCompare(release, "en", { numeric: true }) < 0;
}
