import type { StreamInfo } from "@nats-io/jetstream";
import { show } from "@sig/core/internal";
import type { Layout } from "./layout.js";
import { storeFailed } from "./server/failure.js";
import type { Link } from "./server/link.js";
import { checkShape, createStreams, findStream, foreignStream, reshape, type Shape, updateStream } from "./streams.js";

/** Takes a store from one format to the next. It may run again after a crash, and in several processes at once. */
export type Migration = (link: Link, layout: Layout) => Promise<void>;

/** The first takes format 1 to 2, and so on. Add to the end, and never change one that has been released. */
const MIGRATIONS: readonly Migration[] = [
  // Format 2 only adds keys, members and a header. Its mark keeps out a new process that would ignore them.
  async () => {},
];

const MARK = /^Sig log, format (\d+)$/;
const mark = (format: number): string => `Sig log, format ${format}`;

/** Creates the store or brings it up to date. A stream that is not Sig's, or is of a newer format, is left untouched. */
export async function setUp(link: Link, shape: Shape, migrations: readonly Migration[] = MIGRATIONS): Promise<void> {
  const { layout } = shape;
  const name = show(layout.log.stream);
  const newest = migrations.length + 1;
  const create = (): Promise<StreamInfo> => {
    if (shape.create) return createStreams(link, shape, mark(newest));
    throw storeFailed(`there is no Sig stream named ${name}: check the URL and the stream`, false);
  };
  const { config } = (await findStream(link, layout.log)) ?? (await create());
  const stored = Number(MARK.exec(config.description ?? "")?.[1]);
  if (!(stored >= 1)) throw foreignStream(layout.log);
  if (stored > newest) {
    throw storeFailed(
      `the stream ${name} has format ${stored}, and this Sig reads up to ${newest}: upgrade Sig`,
      false,
    );
  }
  checkShape(shape, config);
  for (const [step, migrate] of migrations.slice(stored - 1).entries()) {
    await migrate(link, layout);
    await updateStream(link, layout.log, { description: mark(stored + step + 1) });
  }
  await reshape(link, shape, config);
}
