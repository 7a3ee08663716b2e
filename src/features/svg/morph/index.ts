import { equalizePaths, isValidPath, pathToString, shapeToPathArray } from 'svg-path-commander/util';
import { featureLoaded } from '../../../core/features.js';
import { ownProperties, type Assigner } from '../../../core/properties/assign.js';
import { attributeWriter } from '../../../core/properties/attribute-property.js';
import { known } from '../../../core/properties/probe.js';
import { arithmetic, type Property } from '../../../core/properties/property.js';
import { pageOf, parseSelector } from '../../../core/scene/match.js';
import { memoize } from '../../../core/values/text.js';
import { unquoted } from '../../validation/index.js';
import { fault } from '../messages.js';

/** Two outlines as the same number of curves, paired so that they travel as little as they can. */
const paired = memoize((both): (string | number)[][][] | undefined => {
  try {
    const [from, to] = both.split('|');
    return equalizePaths(from, to, { close: /z\s*$/i.test(from) && /z\s*$/i.test(to) });
  } catch {
    // An empty outline has nothing to pair.
  }
});

function mix(from: string, to: string, progress: number): string {
  const [start, end] = paired(`${from}|${to}`) ?? [];
  if (!start || start.length !== end.length) return progress < 0.5 ? from : to;
  const between = (value: string | number, other: string | number): string | number =>
    typeof value === 'number' ? +(value + (Number(other) - value) * progress).toFixed(3) : value;
  return start
    .map((segment, index) => segment.map((value, place) => between(value, end[index][place])).join(' '))
    .join(' ');
}

/** It writes the attribute, because WebKit cannot animate `d` as CSS. */
const outline: Property = {
  ...arithmetic,
  name: 'attr.d',
  own: (target) => known([{ text: target.getAttribute('d') ?? '', own: true }]),
  blend: (_target, from, to, progress) => known(mix(from, to, progress)),
  offset: (_start, amount) => amount,
  output: { writerOf: (target) => attributeWriter(target, 'd'), mix },
};

function outlineOf(selector: string, target: SVGElement): string {
  const shape = target.ownerSVGElement?.querySelector(selector) ?? pageOf(target).querySelector(selector);
  if (!shape) throw fault('noAnchor', selector);
  if (!(shape instanceof SVGGeometryElement)) throw fault('wrongTarget', shape, 'an SVG shape');
  return shape.getAttribute('d') ?? pathToString(shapeToPathArray(shape as SVGRectElement) || [['M', 0, 0]]);
}

/** `morph` takes path data, or the selector of another shape. */
function assignMorph(written: string): Assigner {
  const text = unquoted(written.replace(/^path\((.*)\)$/i, '$1'));
  const isData = /^m *[-+.\d]/i.test(text);
  if (isData && !isValidPath(text)) throw fault('badPath', text);
  const selector = isData ? '' : parseSelector(text);
  return (target) => {
    if (!target) return [];
    if (!(target instanceof SVGPathElement)) throw fault('wrongTarget', target, 'a <path>');
    return [{ property: outline, text: isData ? text : outlineOf(selector, target) }];
  };
}

ownProperties.add({ morph: assignMorph });
featureLoaded('morph');
