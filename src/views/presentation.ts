// What a method tells the page about itself. All of it is data: the page knows no method by name.
import type { Changes } from '../core/paths.ts';
import type { Source } from '../evidence/sources.ts';
import type { Rig } from '../methods/positioner/tracking/rig.ts';

/** A number that is always in sight: a metric, or a fixed value to compare with. */
export interface Readout {
  label: string;
  metric?: string;
  value?: number;
  percent?: boolean;
}

/** A periodic cell and the field `tensor`, which are shown beside the design in every view. */
export interface Shelf {
  /** The field that holds the cell. */
  cell: string;
  /** That field tells a second material from the first, and not solid from void. */
  twoPhase?: boolean;
  /** An entry of the tensor is shown over the unit of its row and that of its column. */
  units: number[];
  caption: string;
}

/** What a problem is after. */
export interface Goal {
  /** Of the objective as people see it: negated, if something is maximized. */
  name: string;
  maximizes?: boolean;
  readouts: Readout[];
  /** If the objective is the sum or the worst of several load cases: each one's own value. */
  cases?: Required<Pick<Readout, 'label' | 'metric'>>[];
  /** The caption of the field `profile`, which is then charted in place of the history. */
  profile?: string;
  /** If the profile has a row for each iteration: the names of its curves, and one whose least is marked. */
  course?: { curves: string[]; least?: { curve: number; label: string } };
  /**
   * The caption of the field `plot`, which is charted beside the history, the names of its curves, and
   * whether its horizontal axis is logarithmic.
   */
  plot?: { caption: string; curves: string[]; logarithmic?: boolean };
  shelf?: Shelf;
  /** Whether the densities are counted beside the history. */
  histogram?: boolean;
  /** An iteration at which a fresh run changes its ways. */
  milestone?: { iteration: number; label: string };
}

/** A field shown in colour. */
export interface Colouring {
  field: string;
  title: string;
  /** The key of the problem's `units` that labels it. */
  unit?: 'stress' | 'temperature';
  /**
   * `signed` turns two-sided if the field takes both signs, and `water` is a wash behind the material.
   * On a mesh, `peaked` is `cool` for a field whose narrow peaks would leave the rest pale.
   */
  ramp: 'heat' | 'signed' | 'cool' | 'peaked' | 'warm' | 'water';
  /** Colour the material only, and not the whole domain. */
  onMaterial?: boolean;
}

/** The field `pattern` on triangles in space. Its edge is where the field `filtered` passes one half. */
export interface SurfaceStyle {
  /** What it and its ground look like. A liquid sinks by the field `sag`. */
  finish?: 'liquid' | 'copper' | 'gold';
  /** The field `section` is drawn too: through the surface, or as the face of a solid that is cut open. */
  section?: 'through' | 'open';
}

/** What is drawn over a field on a mesh. */
export interface MeshStyle {
  /** The field whose contours are drawn. */
  lines?: string;
  /** Those are streamlines, and tracers move along them. */
  tracers?: boolean;
  /** Eddies are most of the flow, so they get the same spacing of streamlines as the stream does. */
  rolls?: boolean;
  edges?: boolean;
  /** The field is the real part of an amplitude, and this its imaginary part. It is played in time. */
  imaginary?: string;
  /** A field on the nodes, from 0 to 1. Where it reaches `wallLevel`, solid is drawn and exported. */
  walls?: string;
  /** Unless it is one half. */
  wallLevel?: number;
  /**
   * A table with a row for each stretch of an electrode: the x and y of its two ends, with the fluid
   * on the left, then its sign, and its coating from 0 to 1.
   */
  electrodes?: string;
  /** The field has values in solid cells too. */
  inSolid?: boolean;
  /** For a design on polygons: the field with each material's share of them. */
  fractions?: string;
  surface?: SurfaceStyle;
  /** Further fields that files hold beside it. */
  related?: string[];
}

/** A way of looking at a design. The strings name fields of a frame. */
export interface View<Problem = never> {
  id: string;
  label: string;
  /** In 3D, if it is another. */
  spatialLabel?: string;
  /** Cell by cell in shades of grey, and not as a smooth outline. */
  grey?: boolean;
  colour?: Colouring;
  displacement?: string;
  /** Its cases are the steps of a time, and are played one after another. */
  inTime?: boolean;
  /** It swings to both sides, and has no size of its own. */
  vibrates?: boolean;
  /** The domain is a periodic cell, and is drawn amid its neighbours. */
  tiled?: boolean;
  /** It is not magnified. */
  trueScale?: boolean;
  /** The displacements at equal steps of the load, which the motion then follows. */
  path?: string;
  /** What linear theory makes of the displacement. It is drawn faintly behind. */
  ghost?: string;
  /**
   * The reader moves it by two inputs. The displacement then has a case for each of the poses in
   * `drive.ts`, and `table` a row. The rig is what a tracking controller has to steer.
   */
  drive?: { table: string; rig: Rig };
  /** One or two lines in the domain, laid out as the field `plot`, and the words for their colours. */
  curves?: { field: string; caption: string };
  /** The cells of void are drawn as they deform. */
  voidMesh?: boolean;
  /** Whose principal directions are drawn. */
  tensor?: string;
  /** A field on a finer grid, whose level ½ is the design's true boundary. */
  outline?: string;
  /** A field that is drawn in place of the density. */
  material?: string;
  /** A spline's control points, which are drawn with its knot lines. */
  net?: string;
  /** Nodal forces, which are drawn as arrows. */
  forces?: string;
  /** Set if its colours are those of a field on the frame's own mesh. */
  mesh?: MeshStyle;
  applies?(problem: Problem): boolean;
}

export interface Suggestion<Problem> {
  text: string;
  changes(problem: Problem): Changes;
  applies?(problem: Problem): boolean;
}

export interface Lesson<Problem> {
  /** What each step does, in plain words. It follows the problem's own description. */
  summary: string;
  tries: Suggestion<Problem>[];
  equations: { words: string; tex: string }[];
  /** Where we differ from the sources, or had to choose. */
  departures: string[];
  /** The method's own comes first. */
  sources: Source[];
}

/** Each step runs the guide's preset afresh, with these changes. */
export interface GuideStep {
  text: string;
  changes: Changes;
  view?: string;
  /** Keep the previous step's design in sight. */
  compare?: boolean;
  /** Other presets to set beside it, with the same changes, by their captions. */
  beside?: Record<string, string>;
}

export interface Guide {
  title: string;
  question: string;
  preset: string;
  steps: GuideStep[];
}

/** The fields that are drawn as charts. */
export function chartedFields(goal: Goal): string[] {
  return (['profile', 'plot'] as const).filter((name) => goal[name]);
}

export function shelfFields({ shelf }: Goal): string[] {
  return shelf ? [shelf.cell, 'tensor'] : [];
}
