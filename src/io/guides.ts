// The guided lessons, and a place in one as the key of a link: `guide=filter:2`.
import { withChanges } from '../core/paths.ts';
import { methods, type Problem } from '../methods/registry.ts';
import type { Guide } from '../views/presentation.ts';
import { COURSE, examplesOf } from './course.ts';
import { presetNamed } from './presets.ts';
import { parseProblem } from './problem-file.ts';

export const GUIDES: Record<string, Guide> = Object.fromEntries(
  methods.flatMap(({ guides }) => Object.entries(guides ?? {})),
);

export interface GuidePlace {
  name: string;
  /** From 0. One past the last step, the lesson is finished. */
  index: number;
}

export function formatPlace({ name, index }: GuidePlace): string {
  return `${name}:${index + 1}`;
}

/** Nothing if there is no such step, or if the problem is not that lesson's. */
export function parsePlace(key: string | undefined, problem: Problem): GuidePlace | undefined {
  const [name, step = '1'] = (key ?? '').split(':');
  if (!Object.hasOwn(GUIDES, name)) return undefined;
  const { preset, steps } = GUIDES[name];
  const index = Number(step) - 1;
  const exists = Number.isInteger(index) && index >= 0 && index <= steps.length;
  return exists && presetNamed(preset).title === problem.title ? { name, index } : undefined;
}

export function problemAt(guide: Guide, index: number, preset = guide.preset): Problem {
  return parseProblem(withChanges(presetNamed(preset), guide.steps[index].changes ?? {}));
}

/** A view lasts until a later step names another. */
export function viewAt(guide: Guide, index: number): string | undefined {
  return guide.steps.slice(0, index + 1).findLast(({ view }) => view)?.view;
}

/** In the gallery's order. Nothing after the last. */
export function guideAfter(name: string): string | undefined {
  const names = COURSE.map(examplesOf).flatMap((examples) =>
    Object.keys(GUIDES).filter((each) => examples.includes(GUIDES[each].preset)),
  );
  return names.at(names.indexOf(name) + 1);
}
