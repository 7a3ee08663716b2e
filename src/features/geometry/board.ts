import type { Board, GeometryElement } from 'jsxgraph';
import { originOf, type ClipDefinition, type Definition } from '../../core/definition/index.js';
import { attempt, blame, unlessWaiting, type Report } from '../../core/problems/index.js';
import { html, languageOf, openAccount, watch } from '../../core/scene/index.js';
import { clean, isOn, parseList } from '../../core/values/index.js';
import { contextOf, type ClipType, type CustomScene, type SceneContext } from '../plugins/index.js';
import { validate } from '../validation/index.js';
import { readShapeEffect } from './animator.js';
import { readAttributes, readView, type Attributes } from './attributes.js';
import { buildShapes, type ShapeData } from './build.js';
import { followCaptions } from './captions.js';
import { usableLanguage } from './numbers.js';
import { Painter } from './painter.js';
import { boardParts, easels, type Easel } from './parts.js';
import { movablesOf, type Shape } from './shape.js';
import { createBoard, freeBoard } from './surface.js';

interface BoardData {
  view: number[];
  size: number[];
  attributes: Attributes;
  label: string;
  language: string;
  background?: string;
  shapes: ShapeData[];
}

type BoardDefinition = ClipDefinition & {
  boundingBox?: unknown;
  axis?: unknown;
  grid?: unknown;
  label?: string;
  background?: string;
};

/** The definitions of the shapes that were last read, for their problems. */
const written = new WeakMap<Element, Definition[]>();

export class GeometryScene implements CustomScene {
  board?: Board;
  readonly #shapes = new Map<string, Shape>();

  entity(name: string): GeometryElement | undefined {
    return this.#shapes.get(name)?.element as GeometryElement | undefined;
  }

  render(context: SceneContext, attrs: Record<string, unknown>): void {
    // It is drawn afresh when a missing part has come.
    unlessWaiting(
      () => this.#draw(context, attrs as unknown as BoardData),
      () => this.dispose(),
    );
  }

  #draw({ rootElement, host, entities, report }: SceneContext, data: BoardData): void {
    const { view, size, attributes, label, language, background, shapes } = data;
    const account = openAccount(host, 'board');
    account.spend({ shapes: shapes.length });
    const box = rootElement.appendChild(html('div'));
    rootElement.style.cssText += '; background: var(--mc-background, white); border-radius: 12px; overflow: clip';
    if (background) rootElement.style.background = background;
    const board = (this.board = createBoard(box, view, attributes, size, language));
    const complain = (error: unknown, index: number): void => report(error, written.get(host)![index]);
    const { built, finder } = buildShapes(shapes, board, host, account, complain);
    const byElement = new Map<unknown, Shape>();
    built.forEach((shape, index) => {
      if (!shape) return;
      const { name = `shape-${index}`, classes } = shapes[index];
      this.#shapes.set(name, shape);
      byElement.set(shape.element, shape);
      entities.set(name, shape.element, classes);
    });
    const layer = rootElement.appendChild(html('div'));
    layer.style.cssText = `position: absolute; inset: 0 0 auto; margin: auto; width: ${size[0]}px; height: ${size[1]}px; overflow: clip; pointer-events: none`;
    const easel: Easel = {
      board,
      language,
      finder,
      layer,
      account,
      painter: new Painter(board),
      host,
      shapeOf: (entity: unknown) => byElement.get(entity)!,
      shapes: this.#shapes,
    };
    built.forEach((shape, index) => shape && followCaptions(shape, easel, (error) => complain(error, index)));
    const movable = built.filter((shape): shape is Shape => !!shape && movablesOf(shape).length > 0);
    try {
      if (movable.length) boardParts.get('handles')(movable, easel);
    } catch (error) {
      complain(error, built.indexOf(movable[0]));
    }
    easels.set(host, easel);
    entities.animator = (definition, context) => readShapeEffect(definition, context, easel);
    entities.context = { ...contextOf(rootElement, [rootElement.parentNode!]), board };

    const named = shapes.flatMap(({ type, name }) => (name ? `${type} ${name}` : [])).slice(0, 12);
    for (const name of ['tabindex', 'aria-live', 'aria-label']) box.removeAttribute(name);
    Object.assign(box, {
      role: 'img',
      ariaLabel: label || `Geometric figure${named.length ? `: ${named.join(', ')}` : ''}`,
    });
  }

  dispose(): void {
    if (this.board) freeBoard(this.board);
    this.board = undefined;
  }
}

export const boardType: ClipType = {
  create: () => new GeometryScene(),

  read(definition: BoardDefinition, readTags, report: Report, signal): BoardData {
    const host = originOf(definition).element;
    const definitions = readTags('mc-shape');
    written.set(host, definitions);
    watch(
      host,
      (records) => records.some(({ target }) => target.nodeName === 'MC-SHAPE') && originOf(definition).changed!(),
      signal,
    );

    const view =
      attempt(report, definition, () => blame('boundingBox', () => readView(definition.boundingBox))) ??
      readView(undefined);
    const tried = <Value>(read: () => Value): Value | undefined =>
      attempt(report, definition, () => blame('options', read));
    const options = (tried(() => parseList(definition.options)) ?? []).map((entry) =>
      tried(() => readAttributes([entry], host)),
    );
    const pixels = (value: unknown): number => (/^[\d.]+(px)?$/.test(clean(value)) && parseFloat(clean(value))) || 0;
    const width = pixels(definition.width) || 640;
    return {
      view,
      size: [
        width,
        pixels(definition.height) ||
          Math.round(Math.min((width * (view[1] - view[3])) / (view[2] - view[0]), width * 4)),
      ],
      attributes: Object.assign({ axis: isOn(definition.axis), grid: isOn(definition.grid) }, ...options),
      background: attempt(report, definition, () =>
        blame(
          'background',
          () => validate(definition.background || undefined, { type: 'color', optional: true }, 'background') as string,
        ),
      ),
      language: usableLanguage(languageOf(host)),
      label: definition.label ?? host.ariaLabel ?? '',
      shapes: definitions.map((shape) => {
        const { id, classList } = originOf(shape).element;
        const data = shape as ShapeData;
        return { ...data, name: clean(data.name ?? id) || undefined, classes: [...classList] };
      }),
    };
  },
};
