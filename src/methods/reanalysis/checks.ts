import { closedForm, published, REGRESSION, type Check } from '../../evidence/check.ts';
import { knownMiss, type KnownMiss } from '../../evidence/known-miss.ts';
import { firstIteration, objectiveAt, ratio, type Reading } from '../../evidence/readings.ts';
import { bounded, within } from '../../evidence/targets.ts';
import { presets } from './presets.ts';
import type { ReanalysisInput } from './schema.ts';
import { STRATEGIES, type StrategyName } from './strategies.ts';

const cantilever = presets['reanalysis-cantilever'];
const start = firstIteration(cantilever);

const by = (strategy: StrategyName, problem = cantilever): ReanalysisInput =>
  strategy === 'upK03K100g' ? problem : { ...problem, reanalysis: { strategy } };

const objectiveRatio = (first: object, second: object): Reading =>
  ratio(objectiveAt(first), objectiveAt(second));

const PAPER = published('Senne, Gomes and Santos (2022)').inferred.slow;

function quickDesigns(strategy: StrategyName, expected: number, miss?: KnownMiss): Check {
  const share: Reading = (solve) => {
    const { history } = solve(by(strategy, presets['reanalysis-beam']));
    const totals = history.map(({ metrics }) => metrics.newtonSteps);
    return totals.filter((total, k) => total - (totals[k - 1] ?? 0) <= 3).length / totals.length;
  };
  const name = `Beam of 160 × 20 by ${strategy}: the share of designs that take at most 3 Newton steps`;
  return PAPER.at('Section 8').check(name, within(expected, 0.1), share, miss);
}

const SAME_OPTIMUM = bounded({ least: 0.997, most: 1.003 });

const others = (Object.keys(STRATEGIES) as StrategyName[]).slice(1);

export const checks: Check[] = [
  REGRESSION.inferred.check(
    'Uniform cantilever: end compliance',
    within(2113.469, 1e-5),
    objectiveAt(start),
  ),
  closedForm('The limit of small strains').check(
    'The same under a ten-thousandth of the load, over that of linear theory',
    within(1, 1e-8),
    objectiveRatio(
      { ...start, loadFactor: 1e-4 },
      { ...start, loadFactor: 1e-4, analysis: 'linear' },
    ),
  ),
  REGRESSION.inferred.slow.check(
    'Cantilever: end compliance',
    within(1713.2, 0.02),
    objectiveAt(cantilever),
  ),
  ...others.map((strategy) =>
    PAPER.at('Tables 1 and 2, where the widest spread is 0.26 %').check(
      `Cantilever: end compliance by ${strategy}, over that by N`,
      SAME_OPTIMUM,
      objectiveRatio(by(strategy), by('N')),
    ),
  ),
  ...['inverter', 'gripper'].map((name) => {
    const mechanism = { ...presets[`reanalysis-${name}`], projection: {} };
    return PAPER.at('Table 2, where the widest spread is 0.26 %').check(
      `The ${name} without our projection: output travel by upK03K100g, over that by N`,
      SAME_OPTIMUM,
      objectiveRatio(mechanism, by('N', mechanism)),
    );
  }),
  quickDesigns('upK100g', 0.935),
  quickDesigns(
    'upK03K100g',
    0.486,
    knownMiss(
      'We need fewer steps, probably because we assemble the tangent once in each solve. Assembling it only at every hundredth step gives 0.68, but then a design takes up to 11 steps, where the paper never has more than 5. Its optimizer differs too.',
      1,
    ),
  ),
  PAPER.at('Figs 13 and 16, where it saves 72 to 79 % of their time').check(
    'Cantilever: the share of N’s factorizations that upK03K100g saves',
    bounded({ least: 0.7, most: 0.85 }),
    (solve) => 1 - solve(cantilever).metrics.factorizations / solve(by('N')).metrics.factorizations,
  ),
];
