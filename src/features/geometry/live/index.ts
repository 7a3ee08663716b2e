/** `@expression(…)` in a shape's words or label. */
import { featureLoaded } from '../../../core/extension/index.js';
import { closingBracket } from '../../../core/values/index.js';
import { LIVE } from '../captions.js';
import { fault } from '../messages.js';
import { numberFormat } from '../numbers.js';
import { boardParts, type Phrase } from '../parts.js';
import { expressionOf } from '../terms.js';

const DASH = '–';

boardParts.add({
  liveValues(words, { digits }, { finder, language }, complain) {
    const format = numberFormat(language, digits);
    const spell = (value: unknown): string => {
      if (typeof value === 'string' || typeof value === 'boolean') return `${value}`;
      return Number.isFinite(value) ? format(value as number) : DASH;
    };

    function readerOf(source: string): Phrase['read'] {
      const value = expressionOf(source, [], finder);
      const first = value();
      if (first && typeof first === 'object') throw fault('notAValue', source, Object.keys(first));
      return () => spell(value());
    }

    const pieces: Phrase[] = [];
    let rest = words;
    for (let found; (found = LIVE.exec(rest));) {
      const open = found.index + found[0].length;
      let end = rest.length;
      let read: Phrase['read'];
      try {
        end = closingBracket(rest, open - 1) + 1;
        read = readerOf(rest.slice(open, end - 1));
      } catch (error) {
        complain(error);
      }
      pieces.push({ written: rest.slice(0, found.index) }, { written: rest.slice(found.index, end), read });
      rest = rest.slice(end);
    }
    return [...pieces, { written: rest }];
  },
});
featureLoaded('live values');
