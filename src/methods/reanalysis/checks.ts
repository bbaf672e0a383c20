import { metric, objectiveAt, within, type Check, type Solve } from '../../model/check.ts';
import { presets } from './presets.ts';
import type { ReanalysisInput } from './schema.ts';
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

const trial = {
  kind: 'independent-run',
  source: 'A separate program that follows the same recipe',
  inferred: true,
} as const;

const published = (place: string): Pick<Check, 'kind' | 'source' | 'inferred' | 'slow'> => ({
  kind: 'published',
  source: `Senne, Gomes and Santos (2022), ${place}`,
  inferred: true,
  slow: true,
});

const others = (Object.keys(STRATEGIES) as StrategyName[]).slice(1);

export const checks: Check[] = [
  {
    name: 'Uniform cantilever: end compliance',
    ...trial,
    ...within(2113.469, 1e-5),
    compute: objectiveAt(start),
  },
  {
    name: 'The same under a ten-thousandth of the load, over that of linear theory',
    kind: 'closed-form',
    source: 'The limit of small strains',
    inferred: false,
    ...within(1, 1e-3),
    compute: (solve) =>
      ratio(solve, objectiveAt, [
        { ...start, loadFactor: 1e-4 },
        { ...start, loadFactor: 1e-4, analysis: 'linear' },
      ]),
  },
  {
    name: 'Cantilever: end compliance',
    ...trial,
    ...within(1713.2, 0.02),
    slow: true,
    compute: objectiveAt(cantilever),
  },
  ...others.map((strategy) => ({
    name: `Cantilever: end compliance by ${strategy}, over that by N`,
    ...published('Tables 1 and 2, where the widest spread is 0.26 %'),
    ...within(1, 0.003),
    compute: (solve: Solve) => ratio(solve, objectiveAt, [by(strategy), by('N')]),
  })),
  {
    name: 'Inverter: output travel by upK03K100g, over that by N',
    ...published('Table 2, where the widest spread is 0.26 %'),
    ...within(1, 0.003),
    compute: (solve) =>
      ratio(solve, objectiveAt, [
        presets['reanalysis-inverter'],
        by('N', presets['reanalysis-inverter']),
      ]),
  },
  {
    name: 'Cantilever: the share of N’s factorizations that upK03K100g saves',
    ...published('Figs 13 and 16, where it saves 72 to 79 % of their time'),
    expected: 0.775,
    tolerance: 0.075,
    compute: async (solve) =>
      1 -
      (await ratio(solve, (problem) => metric(problem, 'factorizations'), [cantilever, by('N')])),
  },
];
