// Which filter and optimizer a problem's demands call for, and which demands cannot go together.
import { z } from 'zod';
import { AXES, isSpatial } from '../../mesh/grid.ts';
import { undefaulted } from '../../problem/controls.ts';
import type { Scene } from '../../problem/scene.ts';
import { densityKeys, filtersDensity, optimizerKey, type DensityProblem } from '../schema.ts';
import { HEADINGS } from './making.ts';
import type { Demands } from './schema.ts';

export type DemandingProblem = DensityProblem & Demands;

/** These need the true derivatives of a density filter, and do best with a projection. */
function needsCrispness({ robust, overhang, draw, limits, gravity, minimize }: Demands): boolean {
  const physical = limits?.stress !== undefined || gravity !== undefined || minimize === 'period';
  return physical || robust || overhang !== 'none' || draw !== 'none';
}

/** Whether it is beyond the classic loop, which can do no more than tie cells together. */
export function isDemanding(problem: Demands): boolean {
  const { limits, minimize, loadCases } = problem;
  return (
    needsCrispness(problem) ||
    minimize === 'volume' ||
    loadCases === 'worst' ||
    Boolean(limits?.displacement.length)
  );
}

const [filter, projection] = [densityKeys.filter.unwrap(), densityKeys.projection.unwrap()];

/** The keys whose types `fillSettings` chooses if they are left out. */
export function openKeys(move: number): typeof OPEN_KEYS {
  const own = optimizerKey(move).unwrap();
  return {
    ...OPEN_KEYS,
    optimizer: own.extend({ type: undefaulted(own.shape.type) }).prefault({}),
  };
}

const optimizer = densityKeys.optimizer.unwrap();
const OPEN_KEYS = {
  filter: filter.extend({ type: undefaulted(filter.shape.type) }).prefault({}),
  projection: projection.extend({ type: undefaulted(projection.shape.type) }).prefault({}),
  optimizer: optimizer.extend({ type: undefaulted(optimizer.shape.type) }).prefault({}),
};

type Open = z.output<z.ZodObject<typeof OPEN_KEYS>>;
type Filled = z.output<z.ZodObject<Pick<typeof densityKeys, keyof Open>>>;

export function fillSettings<Problem extends Demands & Open>(
  problem: Problem,
): Omit<Problem, keyof Open> & Filled {
  const crisp = needsCrispness(problem);
  return {
    ...problem,
    filter: { type: crisp ? 'density' : 'sensitivity', ...problem.filter },
    projection: { type: crisp ? 'tanh' : 'none', ...problem.projection },
    optimizer: { type: isDemanding(problem) ? 'mma' : 'oc', ...problem.optimizer },
  };
}

/** The problem with what cannot serve its demands replaced, and a word on each replacement. */
export function withSuitableSettings<Problem extends DemandingProblem>(
  problem: Problem,
): [Problem, string[]] {
  const suited = { ...problem };
  const replaced = [];
  if (needsCrispness(problem) && !filtersDensity(problem)) {
    suited.filter = { ...problem.filter, type: 'density' };
    replaced.push('the density filter');
  }
  if ((problem.robust || replaced.length > 0) && problem.projection.type === 'none') {
    suited.projection = { ...problem.projection, type: 'tanh' };
    replaced.push('a projection');
  }
  if (problem.optimizer.type === 'oc') replaced.push('MMA');
  const list = new Intl.ListFormat('en-GB').format(replaced);
  return [
    suited,
    replaced.length > 0
      ? [`These options need ${list}, so the run uses that in place of what is set.`]
      : [],
  ];
}

export function axisOf(name: Exclude<Demands['draw'], 'none'>): [axis: number, sign: number] {
  return name === 'x' || name === 'y' || name === 'z'
    ? [AXES.indexOf(name), 0]
    : [...HEADINGS[name]];
}

export function checkMaking(problem: Scene & Demands, context: z.RefinementCtx): void {
  const complain = (key: string, message: string): void =>
    context.addIssue({ code: 'custom', path: key.split('.'), message });
  const { symmetry, repeat, extrude, overhang, draw, domain } = problem;
  for (const [key, name] of Object.entries({
    'repeat.along': repeat.along,
    extrude,
    overhang,
    draw,
  })) {
    if (name === 'none') continue;
    const [axis, sign] = axisOf(name);
    if (axis === 2 && !isSpatial(domain))
      complain(key, `is "${name}", but the problem is 2D. Choose a direction in the plane.`);
    if (key !== 'overhang' && key !== 'draw') continue;
    if (sign !== 0 && symmetry.includes(AXES[axis]))
      complain(
        key,
        `runs one way along ${AXES[axis]}, across which the design is mirrored. Drop that mirror, or choose another direction.`,
      );
    if ((repeat.bays ?? 1) > 1 && repeat.along === AXES[axis])
      complain(
        key,
        'runs along the bays, which would then not be alike. Choose another direction for one of them.',
      );
  }
}
