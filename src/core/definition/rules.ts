/** The rules that options must follow, as plain data. */

export interface Bounds {
  min?: number;
  max?: number;
}

/** What a value must be. A value with no `default` must be given, unless it is `optional`. */
export type Rule = { optional?: boolean; default?: unknown } & (
  | ({ type: 'number'; integer?: boolean } & Bounds)
  | ({ type: 'measurement'; integer?: boolean; units?: readonly string[] | string } & Bounds)
  | ({ type: 'string'; empty?: boolean; length?: number; pattern?: RegExp | string; textarea?: boolean } & Bounds)
  | { type: 'color' | 'boolean' | 'any' }
  | { type: 'enum'; values: readonly unknown[] }
  | { type: 'object'; props?: Rules; strict?: boolean }
  | ({ type: 'array'; items?: Rule | Rule['type']; length?: number; unique?: boolean } & Bounds)
);

export type Rules = Record<string, Rule | Rule['type']>;
