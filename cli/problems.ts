/** What is wrong in an input, by file and line. */
import { fileNameOf } from './addresses.js';
import { Failure } from './failure.js';
import type { Input } from './input.js';
import type { Finding } from './page/protocol.js';

export type LocatedProblem = Required<Pick<Finding, 'file' | 'line' | 'message'>> & Pick<Finding, 'advice'>;

export const lineOf = ({ file, line, message }: LocatedProblem): string =>
  `${file}:${line}: ${message.replace(/\s*\n\s*/g, ' ')}`;

function whyNotLoaded(address: string, { root }: Input, origin: string): string {
  if (!address.startsWith(origin)) return 'did not load.';
  const escaping = /%(?![\da-f]{2})|[#?]/i.test(address) ? ', and write a # in a name as %23' : '';
  return `did not load. Check its address${escaping}. Only ${root} is served, with no links out of it: --root names a wider folder.`;
}

function locate({ file, line, message, address, clue, advice }: Finding, input: Input, origin: string): LocatedProblem {
  const clues = address ? [fileNameOf(address), address.split('/').at(-1)!] : [clue || []].flat();
  const words = address ? `${address.slice(0, 200)} ${message || whyNotLoaded(address, input, origin)}` : message;
  return {
    file: file ?? input.name,
    line: line ?? (input.text.split('\n').findIndex((text) => clues.some((one) => text.includes(one))) + 1 || 1),
    message: words.replaceAll(origin, ''),
    advice,
  };
}

/** Each once, in the order of the files. */
export function located(findings: Finding[], input: Input, origin: string): LocatedProblem[] {
  const all = findings.map((finding) => locate(finding, input, origin));
  const byLine = new Map(all.map((problem) => [lineOf(problem), problem]));
  return [...byLine.values()].sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line);
}

/** Work was stopped by what is wrong in the input, and not by the machine. */
export class Refusal extends Failure {}

/** Stops at any problem but advice. With `--force`, it only tells of each, once. */
export class Objections {
  readonly told = new Set<string>();

  constructor(
    private readonly force: boolean,
    private readonly done: 'rendered' | 'packed',
  ) {}

  raise(problems: LocatedProblem[]): void {
    const lines = [...new Set(problems.map(lineOf))].filter((line) => !this.told.has(line));
    if (!this.force && problems.some(({ advice }) => !advice))
      throw new Refusal([...lines, `Nothing was ${this.done}. Mend that, or add --force.`].join('\n'));
    for (const line of lines) {
      this.told.add(line);
      console.error(line);
    }
  }
}
