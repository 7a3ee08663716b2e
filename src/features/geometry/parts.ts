/** The parts of geometry that load only for a board that uses them. */
import type { Board } from 'jsxgraph';
import { Slot } from '../../core/extension/index.js';
import type { Property } from '../../core/properties/index.js';
import type { Change, Use } from '../../core/timeline/index.js';
import type { Painter } from './painter.js';
import type { Finder, Shape } from './shape.js';

/** A board that has been built, as those who animate it or add to it see it. */
export interface Easel {
  board: Board;
  painter: Painter;
  host: Element;
  language: string;
  finder: Finder;
  shapes: Map<string, Shape>;
  shapeOf(entity: unknown): Shape;
  /** Holds HTML over the drawing, in the same pixels. Screen readers take the drawing for one image, and this as it is. */
  layer: HTMLElement;
}

/** By the board's tag. */
export const easels = new WeakMap<Element, Easel>();

/** A part of a shape's words: what was typed, and for a live value, a way to read it. */
export interface Piece {
  written: string;
  read?(): string;
}

export type Complain = (error: unknown) => void;

export const liveValues = new Slot<(words: string, shape: Shape, easel: Easel, complain: Complain) => Piece[]>(
  'live values',
);

/** The result shows the formula as it is now. */
export const formulas = new Slot<(pieces: Piece[], shape: Shape, easel: Easel) => () => void>('formulas');

export const graphMorphs = new Slot<(written: string, shape: Shape, easel: Easel) => [Property, text: string]>(
  'graph morphs',
);

export const handles = new Slot<(shapes: Shape[], easel: Easel) => void>('board handles');

export const shapeSwaps = new Slot<(use: Use<Record<string, unknown>>, easel: Easel) => Change[]>('board swaps');
