/** A `delay` as two controls: when the first target starts, and how much later the others do. */
import { html, type TemplateResult } from 'lit';
import { amount, row, text, type Field } from './controls.js';

export function delayAndStagger({ value = '', set }: Field, hint: string): TemplateResult {
  const [isSpread, first = value || '0', last = first, rest = ''] =
    /^@stagger\(\s*(\d+)\s*,\s*(\d+)\s*(,[^()]*)?\)$/.exec(value) ?? [];
  const [, each] = /^@stagger\((\d+)\)$/.exec(value) ?? [];
  if (each) {
    const field = {
      label: 'stagger',
      value: each,
      set: (next?: string) => set(Number(next) ? `@stagger(${next})` : undefined),
    };
    return row('stagger', amount(field, [0, 500, 10]), 'How much later each target starts than the one before.');
  }
  if (!isSpread && !/^\d*$/.test(value)) return row('delay', text({ label: 'delay', value, set }), hint);
  const write = (delay = '0', spread = 0): void => {
    if (spread && isFinite(+delay)) set(`@stagger(${delay}, ${+delay + spread}${rest})`);
    else set(delay === '0' ? undefined : delay);
  };
  const spread = Number(last) - Number(first);
  return html`${row('delay', amount({ label: 'delay', value: first, set: (next) => write(next, spread) }, [0, 3000, 10]), hint)}
  ${row(
    'stagger',
    amount({ label: 'stagger', value: `${spread}`, set: (next) => write(first, Number(next) || 0) }, [0, 2000, 10]),
    'How much later the last target starts than the first.',
  )}`;
}
