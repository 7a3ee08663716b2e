/** Reads the rows of a batch, from CSV as spreadsheets save it, or from JSON. */
import { parse, type Info } from 'csv-parse/sync';
import { Failure, WrongCall } from '../failure.js';
import { readText } from '../input.js';

export interface Row {
  /** Its line in a CSV file, or its place in a JSON list. */
  line: number;
  values: Record<string, unknown>;
  output?: string;
  /** Why it cannot be rendered. */
  fault?: string;
}

const PLACEHOLDER = /\{([^{}]+)\}/g;

const squashed = (name: string): string => name.trim().toLowerCase();

type Line = { record: string[]; info: Info };

function recordsOf(text: string, delimiter: string): Line[] {
  const options = {
    delimiter,
    info: true,
    trim: true,
    relax_quotes: true,
    relax_column_count: true,
    skip_records_with_empty_values: true,
    skip_empty_lines: true,
  };
  return parse(text, options) as unknown as Line[];
}

const filled = ({ record }: Line): number => record.filter(Boolean).length;

/** A title may stand above the header. That is the first row which has all the names wanted, or else over one cell. */
function headerOf(records: Line[], wanted: string[]): number {
  const top = records.slice(0, 10);
  const named = wanted.length
    ? top.findIndex(({ record }) => wanted.every((name) => record.map(squashed).includes(name)))
    : -1;
  return named >= 0
    ? named
    : Math.max(
        top.findIndex((row) => filled(row) > 1),
        0,
      );
}

function rowsOfCsv(file: string, whole: string, wanted: string[]): Row[] {
  const declared = /^"?sep=(.)"?[,;\t ]*$/im.exec(whole.split('\n', 1)[0]);
  const text = declared ? whole.slice(declared[0].length) : whole;
  let failure: unknown;
  const readings = (declared ? [declared[1]] : [',', ';', '\t', '|']).flatMap((delimiter) => {
    try {
      const records = recordsOf(text, delimiter);
      return records.length ? [records.slice(headerOf(records, wanted))] : [];
    } catch (error) {
      failure ??= error;
      return [];
    }
  });
  // The right delimiter gives the header its columns, and the most rows just as many.
  const score = ([header, ...rows]: Line[]): number =>
    filled(header) > 1
      ? filled(header) + rows.filter(({ record }) => record.length === header.record.length).length
      : 0;
  const [best] = readings.sort((a, b) => score(b) - score(a));
  if (failure && (!best || !score(best))) throw new Failure(`${file} cannot be read: ${(failure as Error).message}.`);
  if (!best) return [];
  const [{ record: names }, ...rows] = best;
  const twin = names.find((name, index) => name && names.indexOf(name) < index);
  if (twin) throw new Failure(`${file} has two columns called "${twin}".`);
  return rows.map(({ record, info }) => ({
    line: info.lines - record.join('').split('\n').length + 1,
    values: Object.fromEntries(names.flatMap((name, index) => (name ? [[name, record[index] ?? '']] : []))),
    fault:
      record.slice(names.length).some(Boolean) || record.length < names.findLastIndex(Boolean) + 1
        ? `this row has ${record.length} cells, and the header ${names.length}.`
        : record.some((cell) => cell.includes('\ufffd'))
          ? 'some of its text cannot be read. Save the file as CSV UTF-8.'
          : undefined,
  }));
}

function rowsOfJson(file: string, text: string): Row[] {
  let list: unknown;
  try {
    list = /\.(jsonl|ndjson)$/i.test(file)
      ? text
          .split('\n')
          .filter((line) => line.trim())
          .map((line) => JSON.parse(line) as unknown)
      : JSON.parse(text);
  } catch (error) {
    throw new Failure(`${file} is not JSON: ${(error as Error).message}.`);
  }
  if (!Array.isArray(list)) throw new Failure(`${file} must hold a list of objects, one for each file.`);
  return list.map((values: unknown, index) =>
    values && typeof values === 'object' && !Array.isArray(values)
      ? { line: index + 1, values: values as Row['values'] }
      : { line: index + 1, values: {}, fault: 'this row is not an object.' },
  );
}

/** A value is one part of one name, on any system. It cannot lead to another folder. */
const asName = (value: unknown): string =>
  (typeof value === 'object' ? '' : `${value ?? ''}`)
    .normalize()
    .replace(/[\p{Cc}\\/:*?"<>|%]+/gu, '-')
    .replace(/^[.\s-]+|[.\s]+$/g, '')
    .replace(/^(con|prn|aux|nul|com\d|lpt\d)$/i, '$1-')
    .slice(0, 80);

/** @param pattern Like `out/{name}.mp4`. `{row}` is the row's number. */
export function readRows(file: string, pattern: string): Row[] {
  const { text, isDoubtful } = readText(file);
  if (isDoubtful && !text.includes('\ufffd'))
    throw new Failure(`The encoding of ${file} cannot be told. Save it as CSV UTF-8.`);
  const wanted = Array.from(pattern.matchAll(PLACEHOLDER), ([, name]) => squashed(name)).filter(
    (name) => name !== 'row',
  );
  const rows = /\.(json|jsonl|ndjson)$/i.test(file) ? rowsOfJson(file, text) : rowsOfCsv(file, text, wanted);
  if (!rows.length) throw new Failure(`${file} has no rows.`);
  const columns = [...new Set(rows.flatMap(({ values }) => Object.keys(values)))];
  const unknown = wanted.find((name) => !columns.map(squashed).includes(name));
  if (unknown) throw new WrongCall(`${file} has no column "${unknown}". It has: ${columns.join(', ')}.`);

  const taken = new Map<string, Row>();
  return rows.map((row, index) => {
    let { fault } = row;
    const output = pattern.replace(PLACEHOLDER, (_, name: string) => {
      const [, value = squashed(name) === 'row' ? index + 1 : ''] =
        Object.entries(row.values).find(([key]) => squashed(key) === squashed(name)) ?? [];
      if (!asName(value)) fault ??= `its "${name}" cannot name a file.`;
      return asName(value);
    });
    const twin = taken.get(output.toLowerCase());
    if (twin) fault ??= `${output} is also the name for line ${twin.line}.`;
    if (!fault) taken.set(output.toLowerCase(), row);
    return { ...row, output, fault };
  });
}
