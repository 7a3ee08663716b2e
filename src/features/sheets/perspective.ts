import { accept, transform, TRANSFORM_PARTS, type Assignment } from '../../core/properties/index.js';

/** Perspective goes where a transform keeps what its named parts cannot say. 0 is none. */
export function assignPerspective(written: string): Assignment[] {
  const length = accept('transformPerspective', written, (spelling) => CSS.supports('perspective', spelling));
  const text = /^(none|0[a-z]*)$/i.test(length) ? '' : `perspective(${length})`;
  return [{ property: transform, part: TRANSFORM_PARTS.length, text }];
}
