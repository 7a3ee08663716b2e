/** The parts of geometry that load only for a board that uses them. */
import type { Board } from 'jsxgraph';
import { ExtensionPoint } from '../../core/extension/index.js';
import type { Complain } from '../../core/problems/index.js';
import type { Property } from '../../core/properties/index.js';
import { Account } from '../../core/scene/index.js';
import type { Change } from '../../core/timeline/index.js';
import type { Use } from '../presets/index.js';
import type { Painter } from './painter.js';
import type { Finder, Shape } from './shape.js';

/** A board that has been built, as those who animate it or add to it see it. */
export interface Easel {
  board: Board;
  painter: Painter;
  host: Element;
  language: string;
  finder: Finder;
  /** Pays for all that is drawn on it. */
  account: Account;
  shapes: Map<string, Shape>;
  shapeOf(entity: unknown): Shape;
  /** Holds HTML over the drawing, in the same pixels. Screen readers take the drawing for one image, and this as it is. */
  layer: HTMLElement;
}

/** By the board's tag. */
export const easels = new WeakMap<Element, Easel>();

/** A part of a shape's words: what was typed, and for a live value, a way to read it. */
export interface Phrase {
  written: string;
  read?(): string;
}

export interface BoardParts {
  liveValues: (words: string, shape: Shape, easel: Easel, complain: Complain) => Phrase[];
  /** The result shows the formula as it is now. */
  formulas: (pieces: Phrase[], shape: Shape, easel: Easel) => () => void;
  graphMorphs: (written: string, shape: Shape, easel: Easel) => [Property, text: string];
  handles: (shapes: Shape[], easel: Easel) => void;
  shapeSwaps: (use: Use<Record<string, unknown>>, easel: Easel) => Change[];
}

export const boardParts = new ExtensionPoint<BoardParts>('parts');
