/** Reads the command line. */
import { parseArgs, type ParseArgsConfig } from 'node:util';
import { WrongCall } from './failure.js';

export const TEXT = { type: 'string' } as const;
export const FLAG = { type: 'boolean' } as const;

export const SHARED = { root: TEXT, timeout: TEXT };

export function readCall<Options extends NonNullable<ParseArgsConfig['options']>>(
  args: string[],
  options: Options,
): ReturnType<typeof parseArgs<{ args: string[]; options: Options; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new WrongCall((error as Error).message.replace(/ To specify a positional[^]*/, ''));
  }
}

export function onlyInput(positionals: string[]): string {
  if (positionals.length !== 1)
    throw new WrongCall(positionals.length ? `Name one input, not ${positionals.length}.` : 'Name an input file.');
  return positionals[0];
}

/** As in the tags, a bare number is milliseconds. */
export function timeOf(name: string, text: string | undefined): number | undefined {
  if (text === undefined) return;
  const [, amount, unit] = /^(\d*\.?\d+) ?(ms|s|)$/i.exec(text.trim()) ?? [];
  if (!amount) throw new WrongCall(`--${name} takes a time, like 1.5s or 1500, not "${text}".`);
  if (!unit && Number(amount) > 0 && Number(amount) < 10)
    throw new WrongCall(`--${name} ${text} is in milliseconds. Write ${text}s, or ${text}ms to keep it.`);
  return Number(amount) * (unit.toLowerCase() === 's' ? 1000 : 1);
}

export const timeoutOf = (text?: string): number => timeOf('timeout', text) || 30_000;

export function numberOf(name: string, text: string | undefined, least: number, most: number): number | undefined {
  if (text === undefined) return;
  if (!(Number(text) >= least && Number(text) <= most))
    throw new WrongCall(`--${name} takes a number from ${least} to ${most}, not "${text}".`);
  return Number(text);
}
