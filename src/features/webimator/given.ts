import { squash } from '../../core/problems/index.js';
import { clean, isOn, split } from '../../core/values/index.js';

/** The options of one effect. Those that a translation does not take go on to our preset, which checks them. */
export class Given {
  readonly #entries: Map<string, [name: string, value: unknown]>;

  constructor(entries: [string, unknown][]) {
    this.#entries = new Map(entries.map((entry) => [squash(entry[0]), entry]));
  }

  get rest(): Record<string, unknown> {
    return Object.fromEntries(this.#entries.values());
  }

  has(...names: string[]): boolean {
    return names.some((name) => this.#entries.has(squash(name)));
  }

  /** Takes out an option, which Webimator's releases may have spelled in several ways. */
  take(...names: string[]): unknown {
    const values = names.map((name) => this.#entries.get(squash(name))?.[1]);
    for (const name of names) this.#entries.delete(squash(name));
    return values.find((value) => value != null);
  }

  flag(name: string): boolean {
    return isOn(this.take(name) as string | undefined);
  }

  /** Takes out `name`, as `"x y"`, `"x, y"` or `[x, y]`, and `nameX` and `nameY`. */
  pair(usual: string[], ...names: string[]): string[] {
    const whole = this.take(...names) ?? [];
    const text = clean(whole);
    const written = text.includes(',') ? split(text, ',') : text.replace(/ *([+-]) +/g, '$1').split(' ');
    const parts = Array.isArray(whole) ? whole : written;
    return ['X', 'Y'].map((axis, index) =>
      clean(this.take(...names.map((name) => name + axis)) ?? parts[index] ?? usual[index]).replace(
        /^[+-]?[\d.]+$/,
        '$&px',
      ),
    );
  }
}
