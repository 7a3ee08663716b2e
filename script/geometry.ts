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
    const tag = this[clipTag]('mc-geom-board', { boundingBox, options });
    for (const { id, classes, attributes, ...shape } of (this.attrs.shapes ?? []) as ShapeDescriptor[]) {
      tag.append(tagWith('mc-shape', { name: id }, { ...shape, options: attributes, className: classes?.join(' ') }));
    }
    return tag;
  }
}

/** A turn may be a number, or an object with its angle and pivot. */
function flattened(values: unknown): Attrs | undefined {
  const { rotate } = (values ?? {}) as { rotate?: { angle?: number } };
  return values ? { ...values, ...(rotate?.angle !== undefined && { rotate: rotate.angle }) } : undefined;
}

class ShapeEffect extends Incident {
  [makeTag](): HTMLElement {
    const { animatedAttrs, initialValues } = this.attrs as Record<
      string,
      { rotate?: { pivot?: number[] } } | undefined
    >;
    const pivot = animatedAttrs?.rotate?.pivot;
    return tagWith('mc-effect', this.props, {
      from: flattened(initialValues),
      to: flattened(animatedAttrs),
      options: pivot && { pivot },
    });
  }
}

/** Drawing starts from nothing, and erasing from the whole. */
class DrawOn extends ShapeEffect {
  override [makeTag](): HTMLElement {
    const { drawOn } = this.attrs.animatedAttrs as Attrs;
    return Object.assign(super[makeTag](), {
      from: this.attrs.initialValues ?? (drawOn === 1 ? { drawOn: 0 } : undefined),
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
