/** Velocity's names for one part of a CSS value. */
import { squash } from '../../core/problems/index.js';
import { channelsOf } from '../../core/properties/index.js';
import { parseQuantity, split, splitRelative, tokens } from '../../core/values/index.js';
import { applied, factorIn } from './arithmetic.js';
import { fault } from './messages.js';

export interface Part {
  property: string;
  /** The whole value, with this part changed. */
  change(whole: string, value: string): string;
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
  const factor = factorIn(value);
  const [sign, written] = splitRelative(factor === undefined ? value : `${channels[place] * factor}`);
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
  parts[place] = applied(parts[place], value);
  return [parts.join(' '), ...others].join(', ');
}

const ORIGIN = /^(transform|perspective)origin([xyz])$/;
const SIDES = ['top', 'right', 'bottom', 'left'];

function withToken(list: string[], place: number, value: string): string[] {
  return list.with(place, applied(list[place], value));
}

function withBlur(filters: string, value: string): string {
  const others = tokens(filters).filter((filter) => filter !== 'none');
  const place = others.findIndex((filter) => filter.startsWith('blur('));
  const blur = `blur(${applied(others[place]?.slice(5, -1) ?? '0px', value)})`;
  return (place < 0 ? [...others, blur] : others.with(place, blur)).join(' ');
}

export function partNamed(name: string): Part | undefined {
  const squashed = squash(name);
  const [, colour, channel] = CHANNEL.exec(squashed) ?? [];
  if (colour) return { property: cssName(colour), change: (whole, value) => withChannel(whole, name, channel, value) };
  const [, shadow, part] = SHADOW.exec(squashed) ?? [];
  if (shadow)
    return { property: cssName(shadow), change: (whole, value) => withShadowPart(whole, cssName(shadow), part, value) };
  const [, origin, axis] = ORIGIN.exec(squashed) ?? [];
  if (origin) {
    const change = (whole: string, value: string): string =>
      withToken([...tokens(whole), '0px'].slice(0, origin === 'transform' ? 3 : 2), 'xyz'.indexOf(axis), value).join(
        ' ',
      );
    return origin === 'perspective' && axis === 'z' ? undefined : { property: `${origin}-origin`, change };
  }
  const side = SIDES.findIndex((word) => squashed === `clip${word}`);
  if (side >= 0)
    return {
      property: 'clip',
      change: (whole, value) => `rect(${withToken(split(whole.slice(5, -1), ','), side, value).join(', ')})`,
    };
  return squashed === 'blur' ? { property: 'filter', change: withBlur } : undefined;
}
