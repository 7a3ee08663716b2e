/** What `render` and `pack` are both asked: which input, with which values, to which files. */
import { WrongCall } from '../failure.js';
import { filesNamed } from '../input.js';
import { FLAG, onlyInput, SHARED, TEXT, timeoutOf } from '../options.js';
import type { Wish } from '../page/protocol.js';

export interface Order {
  input: string;
  /** With `data`, a pattern like `out/{name}.mp4`. */
  output: string;
  root?: string;
  clip?: string;
  params: Wish['params'];
  data?: string;
  shard: [place: number, count: number];
  resume: boolean;
  json: boolean;
  force: boolean;
  timeout: number;
}

export const ORDER_OPTIONS = {
  ...SHARED,
  clip: TEXT,
  params: TEXT,
  data: TEXT,
  shard: TEXT,
  resume: FLAG,
  json: FLAG,
  force: FLAG,
  output: { type: 'string', short: 'o' },
} as const;

type Given = {
  [Name in keyof typeof ORDER_OPTIONS]?: (typeof ORDER_OPTIONS)[Name]['type'] extends 'string' ? string : boolean;
};

function shardOf(text = '1/1'): Order['shard'] {
  const [, place, count] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).map(Number);
  if (!(place >= 1 && place <= count))
    throw new WrongCall(`--shard takes a place and a count, like 2/8, not "${text}".`);
  return [place, count];
}

/** @param example An output's name, for a message. */
export function readOrder(values: Given, positionals: string[], example: string): Order {
  const input = onlyInput(positionals.flatMap(filesNamed));
  const { output, data, root, clip } = values;
  const shard = shardOf(values.shard);
  if (!output) throw new WrongCall(`Name the file to write, like -o ${example}.`);
  if (!data && shard[1] > 1) throw new WrongCall('--shard splits the rows of --data.');
  if (!data && values.resume) throw new WrongCall('--resume skips the finished rows of --data.');
  if (data && !/\{.+\}/.test(output))
    throw new WrongCall(
      `Each row needs a name of its own, like -o "out/${example.replace(/\w+/, '{name}')}", or {row} for its number.`,
    );
  return {
    input,
    output,
    root,
    clip,
    params: values.params ? [values.params] : [],
    data,
    shard,
    resume: !!values.resume,
    json: !!values.json,
    force: !!values.force,
    timeout: timeoutOf(values.timeout),
  };
}
