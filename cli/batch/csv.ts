/** Reads CSV as spreadsheets save it. */
import { parse, type Info } from 'csv-parse/sync';
import { Failure } from '../failure.js';
import { looseName } from './parameters.js';

export interface Row {
  /** Its line in a CSV file, or its place in a JSON list. */
  line: number;
  values: Record<string, unknown>;
  /** Why it cannot be used. */
  fault?: string;
}

type Line = { record: string[]; info: Info };

/** A header has no more lines than this above it. */
const MOST_TITLES = 10;

/** No text holds it, so it reads a file of one column. */
const NO_DELIMITER = '\0';

function linesOf(text: string, delimiter: string): Line[] {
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

/** How well some lines do as a header and its rows, by figures of falling weight. */
type Fit = [knownNames: number, filledNames: number, isDelimited: number, evenRows: number];

/** A title names fewer columns than its rows fill, and the wrong delimiter cuts rows unevenly. */
function fitOf([header, ...rows]: Line[], known: Set<string>, delimiter: string): Fit {
  const width = header.record.findLastIndex(Boolean) + 1;
  const named = header.record.filter((name) => known.has(looseName(name))).length;
  const fits = ({ record }: Line): boolean => record.length >= width && !record.slice(width).some(Boolean);
  const even = rows.filter(fits).length / (rows.length || 1);
  // A spreadsheet quotes a cell only for the delimiter that it uses, so one column may hold any other.
  return [named, Number(even >= 0.5) * filled(header), Number(width > 1 || delimiter === NO_DELIMITER), even];
}

const isBetter = (a: Fit, b: Fit): boolean => {
  const first = a.findIndex((figure, index) => figure !== b[index]);
  return first >= 0 && a[first] > b[first];
};

/** The header and the rows. */
function tableOf(file: string, whole: string, known: Set<string>): Line[] {
  const declared = /^"?sep=(.)"?[,;\t ]*$/im.exec(whole.split('\n', 1)[0]);
  const text = declared ? whole.slice(declared[0].length) : whole;
  let best: { table: Line[]; fit: Fit } | undefined;
  let failure: Error | undefined;
  for (const delimiter of declared ? [declared[1]] : [',', ';', '\t', '|', NO_DELIMITER]) {
    let lines: Line[] = [];
    try {
      lines = linesOf(text, delimiter);
    } catch (error) {
      failure ??= error as Error;
    }
    for (let top = 0; top < Math.min(lines.length, MOST_TITLES); top++) {
      const table = lines.slice(top);
      const isLast = top === lines.length - 1;
      const fit = fitOf(table, known, delimiter);
      const [knownNames] = fit;
      // Among rows of data, only names that are known show a later line to be the header.
      const isData = top > 0 && !knownNames && (isLast || filled(lines[top - 1]) >= filled(table[0]));
      if (!isData && (!best || isBetter(fit, best.fit))) best = { table, fit };
    }
  }
  // One delimiter may fail where another reads the file well.
  const isConvincing = !!best && (best.fit[0] > 0 || filled(best.table[0]) > 1);
  if (failure && !isConvincing) throw new Failure(`${file} cannot be read: ${failure.message}.`);
  return best?.table ?? [];
}

/** @param known The names that a header is likely to have, as `looseName` spells them. */
export function rowsOfCsv(file: string, text: string, known: Set<string>): Row[] {
  // A chat tool puts a table between fences. Their lines stay, so that the others keep their numbers.
  const [header, ...rows] = tableOf(file, text.replace(/^```\w*(?=\n)([^]*\n)```\s*$/, '$1'), known);
  const names = header?.record ?? [];
  const twin = names.find((name, index) => name && names.indexOf(name) < index);
  if (twin) throw new Failure(`${file} has two columns called "${twin}".`);
  const faultOf = (record: string[]): string | undefined => {
    if (record.slice(names.length).some(Boolean) || record.length < names.findLastIndex(Boolean) + 1)
      return `this row has ${record.length} cells, and the header ${names.length}.`;
    if (record.some((cell) => cell.includes('\ufffd')))
      return 'some of its text cannot be read. Save the file as CSV UTF-8.';
    if (record.some((cell) => /^#(N\/A|REF!|VALUE!|DIV\/0!|NAME\?|NUM!)$/.test(cell)))
      return 'one of its cells holds the error of a formula.';
  };
  return rows.map(({ record, info }) => ({
    line: info.lines - record.join('').split('\n').length + 1,
    values: Object.fromEntries(names.flatMap((name, index) => (name ? [[name, record[index] ?? '']] : []))),
    fault: faultOf(record),
  }));
}
