import { isValidPath } from 'svg-path-commander/util';
import { featureLoaded } from '../../../core/extension/index.js';
import {
  arithmetic,
  attributeWriter,
  known,
  ownProperties,
  type Assigner,
  type Property,
} from '../../../core/properties/index.js';
import { isA, pageOf, parseSelector } from '../../../core/scene/index.js';
import { memoize } from '../../../core/values/index.js';
import { unquoted } from '../../validation/index.js';
import { isPathData, outlineOf } from '../curves.js';
import { fault } from '../messages.js';
import { mixOutlines, pairOutlines, withHolesKept } from './pair.js';

/** It writes the attribute, because WebKit cannot animate `d` as CSS. */
function outlineProperty(target: Element): Property {
  const { fill, fillRule } = getComputedStyle(target);
  const paired = memoize((both) => {
    const [from, to] = both.split('|');
    return isValidPath(from) && isValidPath(to) ? pairOutlines(from, to, fill !== 'none', fillRule === 'evenodd') : [];
  });
  const mix = (from: string, to: string, progress: number): string =>
    mixOutlines(paired(`${from}|${to}`), progress) || (progress < 0.5 ? from : to);
  return {
    ...arithmetic,
    name: 'attr.d',
    own: () => known([{ text: target.getAttribute('d') ?? '', own: true }]),
    blend: (_target, from, to, progress) => known(mix(from, to, progress)),
    offset: (_start, amount) => amount,
    output: { writerOf: () => attributeWriter(target, 'd'), mix },
  };
}

function goalOf(selector: string, target: SVGElement): string {
  const shape = target.ownerSVGElement?.querySelector(selector) ?? pageOf(target).querySelector(selector);
  if (!shape) throw fault('noAnchor', selector);
  if (!isA(shape, SVGGeometryElement)) throw fault('wrongTarget', shape, 'an SVG shape');
  const outline = outlineOf(shape);
  const [goalRule, ownRule] = [shape, target].map((element) => getComputedStyle(element).fillRule);
  return goalRule === 'evenodd' && ownRule !== goalRule && isValidPath(outline) ? withHolesKept(outline) : outline;
}

/** `morph` takes path data, or the selector of another shape. */
function assignMorph(written: string): Assigner {
  const text = unquoted(written.replace(/^path\((.*)\)$/i, '$1'));
  const isData = isPathData(text);
  if (isData && !isValidPath(text)) throw fault('badPath', text);
  const selector = isData ? '' : parseSelector(text);
  return (target) => {
    if (!target) return [];
    if (!isA(target, SVGPathElement)) throw fault('wrongTarget', target, 'a <path>');
    return [{ property: outlineProperty(target), text: isData ? text : goalOf(selector, target) }];
  };
}

ownProperties.add({ morph: assignMorph });
featureLoaded('morph');
