/** The page's views, in the order of their tabs. */
export const VIEWS = ["subscriptions", "stream", "dead-letters", "causes", "schedules"] as const;

export type ViewName = (typeof VIEWS)[number];

/** Named values for an address. A list repeats its name. */
export type Query = Readonly<Record<string, string | number | readonly string[] | undefined>>;

/** What the page shows. It is all in the address, so that it can be sent to a colleague. */
export interface Place {
  readonly view: ViewName;
  readonly query: URLSearchParams;
}

export function currentPlace(): Place {
  const [, name, search] = /^#\/([\w-]*)(.*)$/s.exec(location.hash) ?? [];
  return { view: VIEWS.find((view) => view === name) ?? "subscriptions", query: new URLSearchParams(search) };
}

export function searchOf(query: Query): URLSearchParams {
  return new URLSearchParams(
    Object.entries(query).flatMap(([name, value]) => [value ?? []].flat().map((each) => [name, String(each)])),
  );
}

/** The address of a view. */
export function link(view: ViewName, query: Query = {}): string {
  const search = searchOf(query).toString();
  return search === "" ? `#/${view}` : `#/${view}?${search}`;
}

/** The present address with some of its values changed. */
export function amended(changes: Query): string {
  const { view, query } = currentPlace();
  return link(view, { ...Object.fromEntries(query), ...changes });
}

/** The address of the present view with its panel closed. */
export function withoutPanel(): string {
  return amended({ signal: undefined, letter: undefined, open: undefined });
}
