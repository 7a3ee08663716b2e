import type { PropertyDeclarations } from '@lit/reactive-element';
import type { Board, GeometryElement } from 'jsxgraph';
import type { GeometryScene } from '../src/features/geometry/index.js';
import { flag, kind } from './base.js';
import { drawing, enter, McClip } from './mc-clip.js';

/**
 * A clip whose scene is a JSXGraph board.
 *
 * @tag mc-geom-board
 * @slot - Shapes, effects and triggers. Other content shows under the board.
 */
export class McGeomBoard extends McClip {
  static override properties: PropertyDeclarations = {
    boundingBox: { attribute: 'bounding-box' },
    axis: { converter: flag },
    grid: { converter: flag },
    label: {},
    background: {},
  };

  override readonly [kind] = 'geom-board';

  /** The left, top, right and bottom of the view, in board coordinates. */
  boundingBox?: string | number[];

  /** Draws the axes. */
  axis = false;

  /** Draws a grid. */
  grid = false;

  /** What the figure shows, for screen readers. */
  label?: string;

  /** The colour behind the shapes, such as `transparent`. By default it is `--mc-background`, or white. */
  background?: string;

  /** The JSXGraph board, once the clip is ready. */
  get board(): Board | undefined {
    return (this[drawing] as GeometryScene | undefined)?.board;
  }

  /** The JSXGraph element of a shape. */
  entity(name: string): GeometryElement | undefined {
    return (this[drawing] as GeometryScene | undefined)?.entity(name);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // Tags upgrade one name at a time, so the clips inside may have connected before this was a clip.
    for (const clip of this.querySelectorAll('mc-clip')) (clip as Partial<McClip>)[enter]?.();
  }
}
