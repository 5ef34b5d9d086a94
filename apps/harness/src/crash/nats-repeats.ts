/** Whether a version of a server is older than a release. */
export function isBefore(version: string, release: string): boolean {
  return version.localeCompare(release, "en", { numeric: true }) < 0;
}

/** The first nats-server that leaves a consumer's position alone when a redelivery finds only a dead process's pull. */
export const KEEPS_POSITION = "2.10.16";

/** Before that, the newest signal then comes once more. It is rare, so a third such signal is a fault of the store. */
export function unexcused(violations: readonly string[], version: string): string[] {
  const repeatOf = (violation: string): string | undefined => /^unordered\/(\d+) ran again /.exec(violation)?.[1];
  const repeated = [...new Set(violations.flatMap((violation) => repeatOf(violation) ?? []))];
  const excused: unknown[] = repeated.slice(0, isBefore(version, KEEPS_POSITION) ? 2 : 0);
  return violations.filter((violation) => !excused.includes(repeatOf(violation)));
}
