import type { Chart } from '../geometry/chart.ts';
import type { Design } from '../geometry/level.ts';
import type { Field } from '../mesh/field.ts';
import type { Vector } from '../mesh/grid.ts';
import type { Problem } from '../methods/registry.ts';
import type { Item } from '../methods/items.ts';
import type { Layer, View } from '../views/presentation.ts';
import type { Camera, Rectangle } from './camera.ts';
import type { ColourScale } from './colour-scale.ts';
import type { Deformation, Movement } from './deformation.ts';
import type { Palette } from './palette.ts';
import type { Colour, Drawing, Mark, Raster } from './picture.ts';
import type { Easel } from './placement.ts';
import type { LitBody, Cut } from './space/body.ts';

export type Fields = Partial<Record<string, Field<ArrayLike<number>>>>;

/** What the colours, the strokes or the motion of a view mean. */
export interface Key {
  title: string;
  ramp?: { colours: Colour[]; ends: [string, string] };
}

/** A design in one view: all the work of drawing it that does not depend on the camera. */
export interface Look {
  problem: Problem;
  view: View;
  palette: Palette;
  density: Design;
  /** If the grid is bent. */
  chart?: Chart;
  /** One for each layer, from the bottom up. */
  draws: Draw[];
  /** On a straight plane grid, which gets a frame. */
  framed?: boolean;
  material?: Raster;
  /** In 3D. */
  body?: LitBody;
  colour?: { scale: ColourScale; values: ArrayLike<number> };
  deformation?: Deformation;
  /** That deformation, or one of another mesh. */
  movement?: Movement;
  /** What the picture must hold, unless that is the domain. */
  reach?: Rectangle;
  /** In place of the legend that follows from the view. */
  key?: Key;
  /** The colours of its strokes, by their meanings. */
  strokes?: Record<string, Colour>;
  /** The density and the coloured value at a point, as far as it has them. */
  probe?(point: Vector): { density?: number; value?: number };
  /** So many square tiles beside the design, which are neither mirrored nor zoomed. */
  inset?: { count: number; draw(camera: Camera): Drawing[] };
}

export interface Pose {
  camera: Camera;
  /** The size of symbols: 1 on a desktop screen. */
  zoom: number;
  mirrored: boolean;
  /** For a deformed view: which load case, and how much of it is applied, from 0 to 1. */
  loadCase: number;
  swing: number;
  /** For tracers: how many cycles the motion has run. */
  phase?: number;
  /** How far down the page's own words reach, which a box's axes stay below. */
  ceiling?: number;
}

/** An item as it appears in a picture. */
export interface ItemSymbol {
  item: Item;
  marks: Mark[];
  /** Its place. */
  anchor: Vector;
  /** An arrow's free end, and whether the arrow points towards it. */
  grip?: Vector;
  pulls?: boolean;
}

export interface Composition extends Required<Drawing> {
  symbols: ItemSymbol[];
}

/** Adds a layer to what lies below it. `front` takes the marks that go over the items' symbols. */
export type Draw = (
  below: Composition & { front: Mark[] },
  pose: Pose & { easel: Easel },
  look: Look,
) => void;

/** Fields that have not arrived yet are missing. Beside another look, a painter takes over that one's scales. */
export interface Given {
  fields: Fields;
  beside?: Look;
  cut: Cut;
}

/** What a layer adds to the look of those below it. */
export type Painted = Partial<Look> & { draw?: Draw };

export type Painter<Own extends Layer = Layer> = (look: Look, given: Given, layer: Own) => Painted;

/** The symbol of an item in the plane. Unless it says otherwise, it is anchored at its region's centre. */
export type Glyph = (easel: Easel, item: Item) => Mark[] | Omit<ItemSymbol, 'item'>;

/** What a module of painters exports, by the kinds of layer and the names of glyphs. */
export interface Painters {
  layers?: Record<string, Painter<never>>;
  glyphs?: Record<string, Glyph>;
}
