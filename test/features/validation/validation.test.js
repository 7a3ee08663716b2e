import { explain } from '../../../dist/lib/src/features/diagnostics/describe.js';
import { validate } from '../../../dist/lib/src/features/validation/validate.js';
import { expect } from '@open-wc/testing';

function outcome(value, rule) {
  try {
    return validate(value, rule, 'it');
  } catch (error) {
    return explain(error);
  }
}

describe('the validator', () => {
  for (const [rule, ...cases] of [
    [
      { type: 'number', min: 0, max: 1 },
      ['0,5', 0.5],
      [2, 'it must be at most 1, not "2".'],
      ['a', 'it must be a number, not "a".'],
    ],
    [{ type: 'number', integer: true, default: 3 }, [undefined, 3], [1.5, 'it must be a whole number, not "1.5".']],
    [
      { type: 'measurement', units: ['%', 'px'], min: 0 },
      ['8 PX', '8px'],
      [8, '8px'],
      ['8em', 'it must be a number in %, px, not "8em".'],
    ],
    [
      { type: 'string', min: 2, pattern: /^a/ },
      ['ab', 'ab'],
      ['a', 'it must be at least 2 characters long, not "a".'],
      ['ba', 'it must be text that matches /^a/, not "ba".'],
    ],
    [
      { type: 'string', empty: false },
      ['', 'it must be some text, not "".'],
      [undefined, 'it is missing. Give it a value.'],
    ],
    [{ type: 'color' }, ['oklch(0.5 0.1 20)', 'oklch(0.5 0.1 20)'], ['redd', 'it must be a colour, not "redd".']],
    [
      { type: 'enum', values: ['top-left', 2] },
      ['Top Left', 'top-left'],
      ['2', 2],
      ['top-lfet', 'it cannot be "top-lfet". Did you mean "top-left"?'],
    ],
    [{ type: 'boolean' }, ['FALSE', false], ['', true], ['yes', 'it must be true or false, not "yes".']],
    [
      { type: 'object', props: { size: 'number' } },
      [{ Size: '1' }, { size: 1 }],
      [{ sise: 1 }, 'unknown option "it.sise". Did you mean "it.size"?'],
    ],
    [{ type: 'object', props: {}, strict: false }, [{ a: 1 }, { a: 1 }], [[], 'it must be an object, not "[]".']],
    [
      { type: 'array', items: 'number', length: 2, unique: true },
      ['5 2', [5, 2]],
      ['[5, 2]', [5, 2]],
      [[1, 1], 'it must be a list with no item twice, not "[1,1]".'],
      [[1, 'x'], 'it[1] must be a number, not "x".'],
      [[1], 'it must be exactly 2 items long, not "[1]".'],
    ],
    [
      { type: 'array', min: 1, max: 2 },
      ['a, b, c', 'it must be at most 2 items long, not "a, b, c".'],
      [[], 'it must be at least 1 items long, not "[]".'],
    ],
  ]) {
    it(`applies ${JSON.stringify(rule)}`, () => {
      for (const [value, expected] of cases) expect(outcome(value, rule)).to.eql(expected);
    });
  }
});
