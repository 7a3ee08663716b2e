/** Controls for a list of values: an effect's `from` and `to`, an element's `style`, a preset's `options`. */
import { html, nothing, type TemplateResult } from 'lit';
import type { Rule, Rules } from '../../../src/core/definition/index.js';
import { entriesOf, isPlainList, valueIn, withEntry } from '../markup/lists.js';
import { amount, colour, menu, row, shownOnly, text, toggle, type Field, type Scale } from './controls.js';

const SCALES: [names: RegExp, scale: Scale][] = [
  [/opacity$|^draw$/, [0, 1, 0.01]],
  [/^scale/, [0, 3, 0.01]],
  [/^(rotate|skew)/, [-360, 360, 1]],
  [/^font-size$/, [8, 160, 1]],
  [/^font-weight$/, [100, 900, 100]],
  [/^line-height$/, [0.8, 2, 0.05]],
  [/radius$|^(margin|padding|gap)/, [0, 100, 1]],
  [/(width|height)$|^(left|top)$/, [0, 1000, 1]],
  [/./, [-400, 400, 1]],
];

function controlFor(name: string, field: Field): TemplateResult {
  if (/colou?r$|^(background|fill|stroke)$/i.test(name)) return colour(field);
  return amount(field, SCALES.find(([names]) => names.test(name))![1]);
}

/** @param offers The values that can be added, each with what it starts as. */
export function valueList({ label, value: list = '', set }: Field, offers: Record<string, string>): TemplateResult {
  if (!isPlainList(list)) return shownOnly(label, list);
  const entries = entriesOf(list);
  const rows = entries.map(({ name, value }) => {
    const field = { label: `${label} ${name}`, value, set: (next?: string) => set(withEntry(list, name, next)) };
    if (value.length > 300) return shownOnly(name, value);
    return row(
      name,
      html`${controlFor(name, field)}<button
          class="remove"
          aria-label="Remove ${field.label}"
          @click=${() => field.set()}
        >
          ×
        </button>`,
    );
  });
  const missing = Object.keys(offers).filter((name) => !entries.some((entry) => entry.name === name));
  const add = {
    label: `Add to ${label}`,
    otherwise: 'Add a value…',
    set: (name?: string) => name && set(withEntry(list, name, offers[name])),
  };
  return html`<fieldset>
    <legend>${label}</legend>
    ${rows}${row('', menu(add, missing))}
  </fieldset>`;
}

function optionControl(rule: Rule, field: Field): TemplateResult {
  if (rule.type === 'enum')
    return menu({ ...field, otherwise: field.otherwise ? `(${field.otherwise})` : '' }, rule.values.map(String));
  if (rule.type === 'color') return colour(field);
  if (rule.type === 'number')
    return amount(field, [
      rule.min ?? 0,
      rule.max ?? Math.max(Number(rule.default) * 4 || 0, 10),
      rule.integer ? 1 : 0.1,
    ]);
  if (rule.type === 'measurement') return amount(field, [rule.min ?? -400, rule.max ?? 400, 1]);
  if (rule.type !== 'boolean') return text(field);
  const isOn = (field.value ?? field.otherwise ?? 'false') !== 'false';
  return toggle(field.label, isOn, (next) => field.set(next === !!rule.default ? undefined : `${next}`));
}

/** Each option that the preset's table has gets a control, and any other is shown. */
export function optionList({ value: list = '', set }: Field, rules: Rules): TemplateResult {
  if (!isPlainList(list)) return shownOnly('options', list);
  const rows = Object.entries(rules).map(([name, given]) => {
    const rule = (typeof given === 'string' ? { type: given } : given) as Rule;
    const value = valueIn(list, name);
    const otherwise = rule.default === undefined ? undefined : String(rule.default);
    if (value && value.length > 300) return shownOnly(name, value);
    return row(
      name,
      optionControl(rule, {
        label: `Option ${name}`,
        value,
        otherwise,
        set: (next) => set(withEntry(list, name, next)),
      }),
    );
  });
  const others = entriesOf(list).filter(({ name }) => !(name in rules));
  return html`${rows}${others.length ? others.map(({ name, value }) => shownOnly(name, value)) : nothing}`;
}
