/** Makes one file, or one for each row of some data. No row, and no crash of the browser, ends a batch. */
import { statSync } from 'node:fs';
import { refuseToReplace } from '../pending-file.js';
import { Failure, messageOf } from '../failure.js';
import { readInput } from '../input.js';
import { Refusal } from '../problems.js';
import { serve } from '../server.js';
import { Studio } from '../studio.js';
import type { Order } from './order.js';
import { ClipParameters } from './parameters.js';
import { readData, readRows, type NamedRow } from './rows.js';

export interface Maker<Asked extends Order> {
  /** Writes one output, and gives a few words on it. */
  make(studio: Studio, order: Asked): Promise<string>;
  /** The file that an output gets last, if that has another name. */
  lastFileOf?(output: string): string;
  /** How many browsers may make rows at once. */
  browsers?: number;
  scale?: number;
}

/** Another browser costs about as much as this many rows. */
const ROWS_FOR_A_BROWSER = 12;

type RowOutcome = { line?: number; output?: string; message?: string };

async function twice<Result>(studio: Studio, work: () => Promise<Result>): Promise<Result> {
  const once = (): Promise<Result> =>
    work().catch(async (error: unknown) => {
      if (!(error instanceof Refusal)) await studio.restart();
      throw error;
    });
  return once().catch(once);
}

async function parametersIn(studio: Studio, { clip, params }: Order): Promise<ClipParameters> {
  const tab = await studio.take();
  await studio.keep(tab);
  const parameters = await ClipParameters.of(tab, clip);
  parameters.warnOfUnused(await tab.ask('reading the parameters', 'namesIn', params), '--params');
  return parameters;
}

const isFinished = (file: string): boolean => {
  const stats = statSync(file, { throwIfNoEntry: false });
  return !!stats?.isFile() && stats.size > 0;
};

export async function makeAll<Asked extends Order>(order: Asked, maker: Maker<Asked>): Promise<number> {
  const { data, json, timeout } = order;
  const input = readInput(order.input, order.root);
  const text = data && readData(data);
  const setup = { input, server: await serve(input), timeout, scale: maker.scale ?? 1 };
  const first = new Studio(setup);
  const report: Record<'made' | 'skipped' | 'failed', RowOutcome[]> = { made: [], skipped: [], failed: [] };

  async function make(studio: Studio, asked: Asked, line?: number): Promise<void> {
    refuseToReplace(asked.output, [input.name, ...(data ? [data] : [])]);
    const words = await maker.make(studio, asked);
    report.made.push({ line, output: asked.output });
    if (!json) console.log(`${asked.output}: ${words}`);
  }

  async function makeRow(studio: Studio, { line, values, output, fault }: NamedRow): Promise<void> {
    try {
      if (fault) throw new Failure(fault);
      if (order.resume && isFinished(maker.lastFileOf?.(output) ?? output)) report.skipped.push({ line, output });
      else await twice(studio, () => make(studio, { ...order, output, params: [...order.params, values] }, line));
    } catch (error) {
      const message = messageOf(error).replace(/\s*\n\s*/g, ' ');
      report.failed.push({ line, output, message });
      console.error(`Line ${line} failed, and the rest go on.`);
    }
  }

  if (!data) {
    if (order.params.length) await parametersIn(first, order);
    await make(first, order);
  } else {
    const [place, count] = order.shard;
    const parameters = await twice(first, () => parametersIn(first, order));
    const due = readRows(data, text!, order.output, parameters).filter((_, index) => index % count === place - 1);
    const total = due.length;
    const browsers = Math.min(maker.browsers ?? 1, Math.ceil(total / ROWS_FOR_A_BROWSER));
    await Promise.all(
      Array.from({ length: browsers }, async (_, index) => {
        const studio = index ? new Studio(setup) : first;
        for (let row; (row = due.shift());) await makeRow(studio, row);
      }),
    );
    for (const list of Object.values(report)) list.sort((a, b) => a.line! - b.line!);
    if (report.skipped.length) console.error(`${report.skipped.length} of ${total} rows were finished already.`);
    if (report.failed.length) console.error(`${report.failed.length} of ${total} rows failed:`);
    for (const { line, message } of report.failed) console.error(`${data}:${line}: ${message}`);
  }
  if (json) console.log(JSON.stringify(report, null, 2));
  return report.failed.length ? 1 : 0;
}
