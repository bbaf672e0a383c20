import { byLargeDensity } from '../../density/large/method.ts';
import { Workspace } from '../../linalg/workspace.ts';
import {
  bounded,
  knownMiss,
  metric,
  objectiveAt,
  REGRESSION,
  within,
  type Check,
  type Solve,
} from '../../evidence/check.ts';
import { reanalysisModel } from './model.ts';
import { presets } from './presets.ts';
import { schema, type ReanalysisInput } from './schema.ts';
import { STRATEGIES, type StrategyName } from './strategies.ts';

const cantilever = presets['reanalysis-cantilever'];
const start: ReanalysisInput = { ...cantilever, stop: { maxIterations: 1 } };

const by = (strategy: StrategyName, problem = cantilever): ReanalysisInput =>
  strategy === 'upK03K100g' ? problem : { ...problem, reanalysis: { strategy } };

async function ratio(
  solve: Solve,
  compute: (problem: object) => Check['compute'],
  pair: object[],
): Promise<number> {
  return ((await compute(pair[0])(solve)) ?? NaN) / ((await compute(pair[1])(solve)) ?? NaN);
}

const regression = {
  ...REGRESSION,
  inferred: true,
} as const;

const published = (place: string): Pick<Check, 'kind' | 'source' | 'inferred' | 'slow'> => ({
  kind: 'published',
  source: `Senne, Gomes and Santos (2022), ${place}`,
  inferred: true,
  slow: true,
});

function quickDesigns(strategy: StrategyName, expected: number): Check {
  return {
    name: `Beam of 160 × 20 by ${strategy}: the share of designs that take at most 3 Newton steps`,
    ...published('Section 8'),
    ...within(expected, 0.1),
    compute() {
      const { run } = byLargeDensity(reanalysisModel);
      const problem = schema.parse(by(strategy, presets['reanalysis-beam']));
      const totals = Workspace.lend((workspace) =>
        Array.from(run(problem, { workspace }), ({ metrics }) => metrics.newtonSteps),
      );
      const quick = totals.filter((total, k) => total - (totals[k - 1] ?? 0) <= 3);
      return Promise.resolve(quick.length / totals.length);
    },
  };
}

const SAME_OPTIMUM = bounded({ least: 0.997, most: 1.003 });

const others = (Object.keys(STRATEGIES) as StrategyName[]).slice(1);

export const checks: Check[] = [
  {
    name: 'Uniform cantilever: end compliance',
    ...regression,
    ...within(2113.469, 1e-5),
    compute: objectiveAt(start),
  },
  {
    name: 'The same under a ten-thousandth of the load, over that of linear theory',
    kind: 'closed-form',
    source: 'The limit of small strains',
    inferred: false,
    ...within(1, 1e-8),
    compute: (solve) =>
      ratio(solve, objectiveAt, [
        { ...start, loadFactor: 1e-4 },
        { ...start, loadFactor: 1e-4, analysis: 'linear' },
      ]),
  },
  {
    name: 'Cantilever: end compliance',
    ...regression,
    ...within(1713.2, 0.02),
    slow: true,
    compute: objectiveAt(cantilever),
  },
  ...others.map((strategy) => ({
    name: `Cantilever: end compliance by ${strategy}, over that by N`,
    ...published('Tables 1 and 2, where the widest spread is 0.26 %'),
    ...SAME_OPTIMUM,
    compute: (solve: Solve) => ratio(solve, objectiveAt, [by(strategy), by('N')]),
  })),
  ...['inverter', 'gripper'].map((name) => ({
    name: `The ${name} without our projection: output travel by upK03K100g, over that by N`,
    ...published('Table 2, where the widest spread is 0.26 %'),
    ...SAME_OPTIMUM,
    compute(solve: Solve) {
      const mechanism = { ...presets[`reanalysis-${name}`], projection: {} };
      return ratio(solve, objectiveAt, [mechanism, by('N', mechanism)]);
    },
  })),
  quickDesigns('upK100g', 0.935),
  {
    ...quickDesigns('upK03K100g', 0.486),
    ...knownMiss(
      'We need fewer steps, probably because we assemble the tangent once in each solve. Assembling it only at every hundredth step gives 0.68, but then a design takes up to 11 steps, where the paper never has more than 5. Its optimizer differs too.',
      1,
    ),
  },
  {
    name: 'Cantilever: the share of N’s factorizations that upK03K100g saves',
    ...published('Figs 13 and 16, where it saves 72 to 79 % of their time'),
    ...bounded({ least: 0.7, most: 0.85 }),
    compute: async (solve) =>
      1 -
      (await ratio(solve, (problem) => metric(problem, 'factorizations'), [cantilever, by('N')])),
  },
];
