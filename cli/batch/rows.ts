/** Reads the rows of a batch, from CSV or JSON, and names the file of each. */
import { Failure, WrongCall } from '../failure.js';
import { readText } from '../input.js';
import { rowsOfCsv, type Row } from './csv.js';
import { looseName, type ClipParameters } from './parameters.js';

export type NamedRow = Row & { output: string };

const PLACEHOLDER = /\{([^{}]+)\}/g;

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

export function readData(file: string): string {
  const { text, isDoubtful } = readText(file);
  if (isDoubtful && !text.includes('\ufffd'))
    throw new Failure(`The encoding of ${file} cannot be told. Save it as CSV UTF-8.`);
  return text;
}

/** @param pattern Like `out/{name}.mp4`. `{row}` is the row's number. */
export function readRows(file: string, text: string, pattern: string, parameters: ClipParameters): NamedRow[] {
  const wanted = Array.from(pattern.matchAll(PLACEHOLDER), ([, name]) => looseName(name)).filter(
    (name) => name !== 'row',
  );
  const known = new Set([...wanted, ...parameters.names.map(looseName)]);
  const rows = /\.(json|jsonl|ndjson)$/i.test(file) ? rowsOfJson(file, text) : rowsOfCsv(file, text, known);
  if (!rows.length) throw new Failure(`${file} has no rows.`);
  const columns = [...new Set(rows.flatMap(({ values }) => Object.keys(values)))];
  const unknown = wanted.find((name) => !columns.map(looseName).includes(name));
  if (unknown) throw new WrongCall(`${file} has no column "${unknown}". It has: ${columns.join(', ')}.`);

  parameters.warnOfUnused(
    columns.filter((name) => !wanted.includes(looseName(name))),
    file,
  );

  const taken = new Map<string, Row>();
  return rows.map((row, index) => {
    let { fault } = row;
    const output = pattern.replace(PLACEHOLDER, (_, name: string) => {
      const [, value = looseName(name) === 'row' ? index + 1 : ''] =
        Object.entries(row.values).find(([key]) => looseName(key) === looseName(name)) ?? [];
      if (!asName(value)) fault ??= `its "${name}" cannot name a file.`;
      return asName(value);
    });
    const twin = taken.get(output.toLowerCase());
    if (twin) fault ??= `${output} is also the name for line ${twin.line}.`;
    if (!fault) taken.set(output.toLowerCase(), row);
    return { ...row, values: parameters.filledFrom(row.values), output, fault };
  });
}
