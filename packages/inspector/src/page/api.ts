import type {
  Backlog,
  Detail,
  LastFailure,
  Letter,
  LetterPage,
  SchedulePage,
  Slice,
  State,
  Tree,
} from "../protocol.js";
import { type Query, searchOf } from "./place.js";

/** What each of the server's routes answers with. */
interface Answers {
  readonly state: State;
  readonly stream: Slice;
  readonly signal: Detail;
  readonly letters: LetterPage;
  readonly letter: Letter;
  readonly tree: Tree;
  readonly search: Tree;
  readonly failure: LastFailure | null;
  readonly backlog: Backlog;
  readonly schedules: SchedulePage;
}

/** What each of those that change the store answers with. */
interface Changes {
  readonly redrive: number;
  readonly pause: null;
  readonly resume: null;
  readonly seek: null;
  readonly remove: boolean;
  readonly cancel: boolean;
  readonly schedule: { readonly name: string; readonly at: string };
}

/** A request has failed. Its `status` is 0 if there was no answer. */
export class RequestError extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

const TOKEN_KEY = `sig-token ${location.pathname}`;
/** The state comes from memory, so a wait for it means a lost connection. The others may search a large log. */
const STATE_TIMEOUT = 8000;
const TIMEOUT = 120_000;

/** Keeps the token for this tab. It is never a cookie, so the browser sends it on no other site's behalf. */
export function keepToken(token: string): void {
  sessionStorage.setItem(TOKEN_KEY, token);
}

export function hasToken(): boolean {
  return sessionStorage.getItem(TOKEN_KEY) !== null;
}

export async function get<Name extends keyof Answers>(name: Name, query: Query): Promise<Answers[Name]> {
  return (await request(`${name}?${searchOf(query)}`, name === "state" ? STATE_TIMEOUT : TIMEOUT)).json();
}

/** A signal as CloudEvents JSON, or the bytes of one that cannot be decoded. */
export async function download(query: Query): Promise<Blob> {
  return (await request(`download?${searchOf(query)}`, TIMEOUT)).blob();
}

export async function post<Name extends keyof Changes>(name: Name, form: Query): Promise<Changes[Name]> {
  return (await request(name, TIMEOUT, searchOf(form))).json();
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

async function request(path: string, timeout: number, form?: URLSearchParams): Promise<Response> {
  const token = sessionStorage.getItem(TOKEN_KEY);
  const response = await fetch(`private/${path}`, {
    // As text, the form is left alone by a body parser that stands before the inspector.
    ...(form && { method: "POST", body: form.toString() }),
    headers: token === null ? {} : { authorization: `Bearer ${token}` },
    signal: AbortSignal.timeout(timeout),
  }).catch(() => {
    throw new RequestError(0, "the inspector does not answer");
  });
  if (response.ok) return response;
  const body: { error?: { message?: string } } | undefined = await response.json().catch(() => undefined);
  throw new RequestError(response.status, body?.error?.message ?? `the server answered ${response.status}`);
}
