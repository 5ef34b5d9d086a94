const DATE = "2026-01-0[1-9]";
const TIME = "00:00:0\\d(\\.0+)?(Z|\\+01:00)";
const HOST = "([a-z0-9]{1,20}\\.)*[a-z]{1,7}";

const SOURCES: Readonly<Record<string, string>> = {
  "date-time": `${DATE}T${TIME}`,
  date: DATE,
  time: TIME,
  duration: "P[1-9]+D",
  email: "[a-z0-9]+@([a-z]\\.co|example\\.com)",
  hostname: HOST,
  ipv4: "192\\.0\\.2\\.[1-9]\\d?",
  ipv6: "(2001:db8)?::[1-9a-f]{1,4}",
  uri: "https?://example\\.com/[a-z0-9]*|[a-z]:[a-z0-9]+",
  "uri-reference": "[a-z0-9/]*",
  "uri-template": "[a-z0-9/]*",
  uuid: "00000000-0000-[470]000-8000-0{11}[\\da-f]",
  "json-pointer": "(/[a-z0-9]*)*",
  "relative-json-pointer": "0(/[a-z0-9]*)*",
  regex: "[a-z0-9]*",
};

const ALIASES: Readonly<Record<string, string>> = {
  datetime: "date-time",
  url: "uri",
  iri: "uri",
  "iri-reference": "uri-reference",
  ip: "ipv4",
};

const samples = new Map(Object.entries(SOURCES).map(([name, source]) => [name, new RegExp(`^(?:${source})$`)]));

/** Matches some strings of a well-known format, by JSON Schema's name for it or by Zod's. It is for building examples. */
export function sampleOf(format: string): RegExp | undefined {
  const name = Object.hasOwn(ALIASES, format) ? (ALIASES[format] as string) : format;
  return samples.get(name);
}
