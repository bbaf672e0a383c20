// What a method tells the page about itself. All of it is data: the page knows no method by name.
import type { Changes } from '../core/paths.ts';
import type { Source } from '../evidence/sources.ts';

/** A number that is always in sight: a metric, or a fixed value to compare with. */
export interface Readout {
  label: string;
  metric?: string;
  value?: number;
  percent?: boolean;
}

/** A periodic cell and the field `tensor`, which are shown beside the design in every view. */
export interface UnitCellInset {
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
  inset?: UnitCellInset;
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

/** A part of a view. A painter for its kind draws it, in `picture/` or in the method's `page/painters.ts`. */
export interface Layer {
  kind: string;
  /** Those of a frame that it draws. */
  fields: string[];
  /** Set if it lies on the frame's own mesh: the fields that files hold on that, besides the view's colour. */
  meshFields?: string[];
  /** Its field lies on the mesh's nodes, and is the solid that files hold where it reaches this level. */
  solidAt?: number;
  /** Its fields are points of their own, even if they are as many as the grid's nodes. */
  offGrid?: boolean;
  /** It moves in time, with no displacement. */
  plays?: boolean;
  /** It draws all round the domain, and leaves no room for handles or notes. */
  surrounds?: boolean;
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

  /** It is not magnified. */
  trueScale?: boolean;
  /** The displacements at equal steps of the load, which the motion then follows. */
  path?: string;
  /** What is drawn, from the bottom up. Unset, it is the design alone. */
  layers?: Layer[];
  /**
   * The reader moves it from a desk, the method's `page/desk.ts`, which blends the cases of the
   * displacement. `invitation` labels the way in, and `fields` are those that the desk reads.
   */
  desk?: { invitation: string; fields: string[] };
  /** A field on a finer grid, whose level ½ is the design's true boundary. */
  outline?: string;
  /** A field that is drawn in place of the density. */
  material?: string;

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
  changes?: Changes;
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
