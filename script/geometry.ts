import type { Board, GeometryElement } from 'jsxgraph';
import type { McGeomBoard } from '../elements/mc-geom-board.js';
import { clipTag, mount, ScriptClip, type ClipProps } from './clips.js';
import { Incident, makeTag, tagWith, type Attrs } from './incident.js';

interface ShapeDescriptor {
  type: string;
  id?: string;
  classes?: string[];
  args?: unknown[];
  attributes?: Attrs;
  vertex?: string;
  from?: string;
  to?: string;
}

/** A board, as `<mc-geom-board>` draws it. */
class GeomClip extends ScriptClip {
  constructor(attrs: { board?: Attrs; shapes?: ShapeDescriptor[] }, props?: ClipProps) {
    super(attrs, props);
    this[mount]();
  }

  get board(): Board | undefined {
    return (this.element as McGeomBoard).board;
  }

  entity(name: string): GeometryElement | undefined {
    return (this.element as McGeomBoard).entity(name);
  }

  [makeTag](): HTMLElement {
    const { boundingbox, boundingBox = boundingbox, ...options } = (this.attrs.board ?? {}) as Attrs;
    const tag = this[clipTag]('mc-geom-board', { boundingBox, options, background: 'transparent' });
    for (const { id, classes, attributes, ...shape } of (this.attrs.shapes ?? []) as ShapeDescriptor[]) {
      tag.append(tagWith('mc-shape', { name: id }, { ...shape, options: attributes, className: classes?.join(' ') }));
    }
    return tag;
  }
}

interface Values {
  rotation?: number;
  rotate?: number | { angle?: number; pivot?: unknown };
  translate?: unknown;
}

/** A place may be `{ x, y }`. */
function pairOf(place: unknown): unknown {
  if (!place || typeof place !== 'object' || Array.isArray(place)) return place;
  const { x = 0, y = 0 } = place as Attrs;
  return [x, y];
}

/** A turn may be a `rotation`, or a `rotate` that is a number or holds its angle and pivot. */
function flattened(values?: Values): Attrs | undefined {
  if (!values) return;
  const { rotation, rotate = rotation, translate, ...rest } = values;
  const all = { ...rest, rotate: typeof rotate === 'object' ? rotate.angle : rotate, translate: pairOf(translate) };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
}

class ShapeEffect extends Incident {
  [makeTag](): HTMLElement {
    const { animatedAttrs, initialValues } = this.attrs as Record<string, Values | undefined>;
    const rotate = animatedAttrs?.rotate;
    const pivot = pairOf((typeof rotate === 'object' && rotate.pivot) || this.attrs.pivot);
    return tagWith('mc-effect', this.props, {
      from: flattened(initialValues),
      to: flattened(animatedAttrs),
      options: pivot && { pivot },
    });
  }
}

/** The first drawing starts from nothing, and the first erasing from the whole. */
class DrawOn extends ShapeEffect {
  override [makeTag](): HTMLElement {
    const { drawOn } = this.attrs.animatedAttrs as Attrs;
    return Object.assign(super[makeTag](), {
      from: this.attrs.initialValues ?? (drawOn ? { drawOn: 'auto' } : undefined),
    });
  }
}

class Highlight extends Incident {
  [makeTag](): HTMLElement {
    const { numBlinks: blinks, color } = ((this.attrs.animatedAttrs as Attrs | undefined)?.highlight ?? {}) as Attrs;
    return tagWith('mc-effect', this.props, { preset: 'highlight', options: { blinks, color } });
  }
}

const shapeEffects = {
  Attr: ShapeEffect,
  DrawOn,
  Morph: ShapeEffect,
  Highlight,
  Rotate: ShapeEffect,
  Translate: ShapeEffect,
};

/** The geometry plugin, for `loadPlugin`. JSXGraph loads with the first board. */
export const McGeomDefinition = {
  npm_name: 'motion-clip-geometry',
  Clip: GeomClip,
  incidents: Object.entries(shapeEffects).map(([name, exportable]) => ({ name, exportable })),
};
