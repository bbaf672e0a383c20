// The presets as a course, from the first beam onwards.
import { isConstrained } from '../density/keys/features.ts';
import { isSpatial } from '../mesh/grid.ts';
import { CHAPTERS, type Chapter } from '../methods/chapters.ts';
import { methodNamed, methods, type Problem } from '../methods/registry.ts';
import { presetNamed } from './presets.ts';

const hasLimits = (problem: Problem): boolean => 'overhang' in problem && isConstrained(problem);
function levelOf(problem: Problem): Chapter['takes'] {
  if (hasLimits(problem)) return 'limited';
  return isSpatial(problem.domain) ? 'spatial' : 'plane';
}

const others = methods.filter(
  ({ id }) => !CHAPTERS.some((chapter) => chapter.methods.includes(id)),
);

export const COURSE: Chapter[] = CHAPTERS.concat(
  others.length === 0
    ? []
    : {
        title: 'More methods',
        introduction: 'Each stands by itself.',
        cover: Object.keys(others[0].presets)[0],
        methods: others.map(({ id }) => id),
      },
);

/** The names of a chapter's presets, in order. */
export function examplesOf(chapter: Chapter): string[] {
  return chapter.methods
    .flatMap((id) => Object.keys(methodNamed(id).presets))
    .filter((name) => !chapter.takes || chapter.takes === levelOf(presetNamed(name)));
}

/** The preset that follows one. After the last, the course begins again. */
export function exampleAfter(name?: string): string {
  const all = COURSE.flatMap(examplesOf);
  return all[(all.findIndex((each) => each === name) + 1) % all.length];
}
