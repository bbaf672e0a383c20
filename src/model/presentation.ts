// What a method tells the page about itself. All of it is data: the page knows no method by name.
import type { Changes } from '../core/paths.ts';
import type { Source } from './sources.ts';

/** A field shown in colour. */
export interface Colouring {
  field: string;
  title: string;
  /** The key of the problem's `units` that labels it. */
  unit?: 'stress' | 'temperature';
  /** `signed` turns two-sided if the field takes both signs. */
  ramp: 'heat' | 'signed';
  /** Colour the material only, and not the whole domain. */
  onMaterial?: boolean;
}

/** A way of looking at a design. The strings name fields of a frame. */
export interface View {
  id: string;
  label: string;
  /** In 3D, if it is another. */
  spatialLabel?: string;
  /** Cell by cell in shades of grey, and not as a smooth outline. */
  grey?: boolean;
  colour?: Colouring;
  displacement?: string;
  /** Whose principal directions are drawn. */
  tensor?: string;
}

export interface Suggestion<Problem> {
  text: string;
  changes(problem: Problem): Changes;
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
}

export interface Guide {
  title: string;
  question: string;
  preset: string;
  steps: GuideStep[];
}
