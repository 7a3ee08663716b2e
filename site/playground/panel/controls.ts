/** The panel's controls. Each calls back once for each gesture, with nothing for "not set". */
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';

export type Setter = (value?: string) => void;

export interface Field {
  label: string;
  value?: string;
  set: Setter;
  /** What holds while it is not set. */
  otherwise?: string;
}

export type Scale = [least: number, most: number, step: number];

const onChange =
  (set: Setter) =>
  ({ target }: Event): void =>
    set((target as HTMLInputElement).value.trim() || undefined);

export const row = (label: string, control: unknown, hint = ''): TemplateResult =>
  html`<div class="row" title=${hint.replaceAll('`', '')}>
    <span aria-hidden="true">${label}</span><span class="control">${control}</span>
  </div>`;

/** What only the code can say is shown, and left alone. */
export const shownOnly = (label: string, value: string): TemplateResult =>
  html`<div class="row">
    <span>${label}</span
    ><code title="Change this in the code.">${value.length > 90 ? `${value.slice(0, 90)}…` : value}</code>
  </div>`;

let lists = 0;

export function text({ label, value = '', set, otherwise = '' }: Field, suggestions: string[] = []): TemplateResult {
  const id = `suggestions-${lists++}`;
  return html`<input
      type="text"
      aria-label=${label}
      .value=${live(value)}
      placeholder=${otherwise}
      spellcheck="false"
      list=${suggestions.length ? id : nothing}
      @change=${onChange(set)}
    />
    ${suggestions.length ? html`<datalist id=${id}>${suggestions.map((one) => html`<option value=${one}></option>`)}</datalist>` : nothing}`;
}

/** A value that is not among the choices is one more of them. With `otherwise`, it may be left out. */
export function menu(
  { label, value = '', set, otherwise }: Field,
  choices: string[] | Record<string, string>,
): TemplateResult {
  const named = Array.isArray(choices) ? choices.map((choice) => [choice, choice]) : Object.entries(choices);
  const all = [...(otherwise === undefined ? [] : [['', otherwise]]), ...named];
  if (!all.some(([one]) => one === value)) all.push([value, value]);
  return html`<select aria-label=${label} @change=${onChange(set)}>
    ${all.map(([one, words]) => html`<option value=${one} .selected=${live(one === value)}>${words}</option>`)}
  </select>`;
}

export const toggle = (label: string, isOn: boolean, set: (isOn: boolean) => void): TemplateResult =>
  html`<input
    type="checkbox"
    aria-label=${label}
    .checked=${live(isOn)}
    @change=${({ target }: Event) => set((target as HTMLInputElement).checked)}
  />`;

/** A slider beside the text, while that is a number with at most a unit, which the slider keeps. */
export function amount(field: Field, [least, most, step]: Scale, defaultUnit = ''): TemplateResult {
  const [, number, unit] = /^(-?[\d.]+)([a-z%]*)$/i.exec(field.value ?? field.otherwise ?? '0') ?? [];
  if (number === undefined) return text(field);
  const divisor = { s: 1000, em: 16, rem: 16, turn: 360 }[unit] ?? 1;
  const own = Number(number);
  const suffix = field.value ? unit : defaultUnit;
  const mirror = ({ target }: Event): unknown => {
    const slider = target as HTMLInputElement;
    return ((slider.nextElementSibling as HTMLInputElement).value = slider.value + suffix);
  };
  return html`<input
      type="range"
      aria-label="${field.label}, slider"
      min=${Math.min(least / divisor, own)}
      max=${Math.max(most / divisor, own)}
      step=${step / divisor}
      .value=${live(number)}
      @input=${mirror}
      @change=${onChange((value) => field.set(value + suffix))}
    />${text(field)}`;
}

const pen = document.createElement('canvas').getContext('2d')!;

export function colour(field: Field): TemplateResult {
  pen.fillStyle = '#000';
  pen.fillStyle = field.value ?? '#000';
  const hex = pen.fillStyle;
  const isPlain =
    (!field.value || CSS.supports('color', field.value)) && /^#/.test(hex) && !/var\(/.test(field.value ?? '');
  return html`${isPlain ? html`<input type="color" aria-label="${field.label}, picker" .value=${live(hex)} @change=${onChange(field.set)} />` : nothing}${text(field)}`;
}
