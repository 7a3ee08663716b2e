/** The forms of value and property that sheets have and markup does not. */
import { squash } from '../../core/problems/fault.js';
import { channelsOf } from '../../core/properties/colour-channels.js';
import { parseQuantity, splitRelative } from '../../core/values/quantity.js';
import { split, tokens } from '../../core/values/text.js';
import { fault } from './messages.js';

const MAX_LENGTH = 4000;

/** Replaces `@globals.name`, or plain `@name`, with its value. */
export function withGlobals(text: string, globals: Map<string, string>): string {
  const result = text
    .slice(0, MAX_LENGTH + 1)
    .replace(
      /(?<![\w(])\(@globals\.([\w-]+)\)|@globals\.([\w-]+)|@([\w-]+)(?![\w.(-])/gi,
      (whole, wrapped?: string, named?: string, bare?: string) => {
        const name = wrapped ?? named ?? bare!;
        const value = globals.get(name.toLowerCase());
        if (value === undefined && !bare) throw fault('unknownGlobal', name, [...globals.keys()].slice(0, 200));
        return value ?? whole;
      },
    );
  if (result.length > MAX_LENGTH || text.length > MAX_LENGTH) throw fault('longValue', MAX_LENGTH);
  return result;
}

/** Rewrites a value with the dynamic values of markup. Arithmetic, such as `@index*50`, becomes an expression. */
export function toDynamic(written: string): string {
  const text = written.replace(/@domel\.([\w-]+)/gi, '@attribute($1)');
  if (/@expression/i.test(text)) return text;
  const [, sign = '', body, unit = ''] = /^([+-] *= *)?(.*?)((?<=[\d)])[a-z%]+)?$/i.exec(text)!;
  const operands = body.replace(/@attribute\([^)]*\)|@(rand|params[\w.]*|index)/gi, '0');
  // Globals are in place by now, so `(@globals.gap * 2)px` has only its brackets to tell it from a plain value.
  const isArithmetic =
    /@|^\(/.test(body) &&
    /^[\d\s.,()*/+-]+$/.test(operands) &&
    (/@index/i.test(body) || /[*/]|[\d)] *[+-]/.test(operands));
  if (!isArithmetic) return text;
  return `${sign}@expression(${body.replace(/(@params[\w.]*)-/gi, '$1 -')})${unit}`;
}

const CHANNEL =
  /^(color|fill|stroke|(?:background|outline|stop|border(?:top|right|bottom|left)?)color)(red|green|blue|alpha)$/;
const SHADOW = /^((?:box|text)shadow)(color|x|y|blur|spread)$/;

const cssName = (squashed: string): string => squashed.replace(/(?<=.)(color|shadow|top|right|bottom|left)/g, '-$1');

function withChannel(colour: string, name: string, channel: string, value: string): string {
  const own = channelsOf(colour, document.documentElement);
  const place = ['red', 'green', 'blue', 'alpha'].indexOf(channel);
  // A transparent colour counts as white, as it looks on a plain page, unless it is only being faded back in.
  const channels = place < 3 && !own.some(Boolean) ? [255, 255, 255, 1] : own;
  const most = place < 3 ? 255 : 1;
  const [sign, written] = splitRelative(value);
  const [amount, unit] = parseQuantity(written) ?? [];
  if (unit !== '' && unit !== '%') throw fault('badValue', name, value);
  const given = unit ? (amount! * most) / 100 : amount!;
  channels[place] = Math.min(Math.max(sign ? channels[place] + sign * given : given, 0), most);
  return `rgba(${channels.slice(0, 3).map(Math.round).join(', ')}, ${channels[3]})`;
}

/** Sets one part of the first shadow. The browser writes a shadow as its colour, then its lengths. */
function withShadowPart(shadows: string, property: string, part: string, value: string): string {
  const [first, ...others] = split(shadows, ',');
  const parts = tokens(first === 'none' ? `rgb(0, 0, 0) 0px 0px 0px${property === 'box-shadow' ? ' 0px' : ''}` : first);
  const place = ['color', 'x', 'y', 'blur', 'spread'].indexOf(part);
  const [sign, written] = splitRelative(value);
  const amount = parseQuantity(written)?.[1] === '' ? `${written}px` : written;
  parts[place] = sign ? `calc(${parts[place]} ${sign > 0 ? '+' : '-'} ${amount})` : amount;
  return [parts.join(' '), ...others].join(', ');
}

/** Adds a declaration to an effect's `to`. A channel or a shadow's part changes the value that `read` gives. */
export function addDeclaration(
  to: Record<string, string>,
  name: string,
  value: string,
  read: (property: string) => string,
): void {
  const squashed = squash(name);
  const [, whole, part] = CHANNEL.exec(squashed) ?? SHADOW.exec(squashed) ?? [];
  if (whole) {
    const property = cssName(whole);
    const current = to[property] ?? read(property === 'border-color' ? 'border-top-color' : property);
    to[property] = whole.endsWith('shadow')
      ? withShadowPart(current, property, part, value)
      : withChannel(current, name, part, value);
  } else if (squashed === 'scale') to.scaleX = to.scaleY = value;
  else to[squashed === 'rotate' ? 'rotateZ' : name] = value;
}
