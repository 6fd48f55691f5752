import type { MultiIndex } from '../../algebra/monomial.ts';
import type { Formula } from '../../notation/formula.ts';

/** In pixels, with y downwards. */
export type Point = readonly [x: number, y: number];

/** A number is the colour of the basis element at that position. */
export type Colour = 'ink' | 'soft' | 'rule' | 'paper' | 'bad' | 'accent' | number;

export interface Paint {
  readonly fill?: Colour;
  readonly opacity?: number;
  /** Mixes the fill with white (up to 1) or black (down to −1). */
  readonly shade?: number;
  readonly stroke?: Colour;
  readonly width?: number;
  readonly dashed?: boolean;
  /** The basis element, and the lattice point, that the shape stands for. */
  readonly element?: number;
  readonly point?: MultiIndex;
}

export type Shape = Paint &
  (
    | { readonly kind: 'path'; readonly points: readonly Point[]; readonly closed?: boolean }
    | { readonly kind: 'box'; readonly from: Point; readonly to: Point; readonly radius: number }
    | { readonly kind: 'disc'; readonly at: Point; readonly radius: number }
    | {
        readonly kind: 'label';
        readonly at: Point;
        readonly formula: Formula;
        readonly size: number;
        readonly anchor: Anchor;
      }
  );

export type Anchor = 'start' | 'middle' | 'end';

/** A picture as geometry. The page, SVG, PNG and TikZ all draw from this. */
export interface Figure {
  readonly width: number;
  readonly height: number;
  readonly shapes: readonly Shape[];
  /** The text alternative. */
  readonly description: string;
}

export const ELEMENT_COLOURS = 8;

const ELEMENTS = ['0072B2', 'E69F00', '009E73', 'CC79A7', '56B4E9', 'D55E00', '6A51A3', '9C9420'];
const NAMED = { ink: '1B1B1D', soft: '5C5B58', rule: 'D9D5CA', paper: 'FFFFFF', bad: 'B3261E', accent: '0B5FA5' };

/** A colour on paper, as six hex digits: the light theme of `app/styles/tokens.css`. */
export function printedColour(colour: Colour, shade = 0): string {
  const hex = typeof colour === 'number' ? ELEMENTS[colour % ELEMENT_COLOURS] : NAMED[colour];
  const mixed = (channel: number): number =>
    Math.round(shade < 0 ? channel * (1 + shade) : channel + (255 - channel) * shade);
  return hex.replace(/../g, (pair) => mixed(parseInt(pair, 16)).toString(16).padStart(2, '0').toUpperCase());
}

export function line(from: Point, to: Point, stroke: Colour, width = 1, more: Paint = {}): Shape {
  return { kind: 'path', points: [from, to], stroke, width, ...more };
}

export function text(at: Point, formula: Formula, anchor: Anchor = 'middle', size = 16, more: Paint = {}): Shape {
  return { kind: 'label', at, formula, anchor, size, fill: 'ink', ...more };
}

export function arrow([x0, y0]: Point, [x1, y1]: Point, colour: Colour, width: number, more: Paint = {}): Shape[] {
  const length = Math.hypot(x1 - x0, y1 - y0) || 1;
  const head = 3 + 2.2 * width;
  const [dx, dy] = [((x1 - x0) / length) * head, ((y1 - y0) / length) * head];
  const wings: Point[] = [1, -1].map((side) => [x1 - dx + (side * dy) / 2, y1 - dy - (side * dx) / 2]);
  return [
    line([x0, y0], [x1 - dx, y1 - dy], colour, width, more),
    { kind: 'path', points: [[x1, y1], ...wings], closed: true, fill: colour, ...more },
  ];
}
