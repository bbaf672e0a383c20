import { closedForm, published, REGRESSION, type Check } from '../../evidence/check.ts';
import { knownMiss } from '../../evidence/known-miss.ts';
import { iterations, metric, objectiveAt, type Reading } from '../../evidence/readings.ts';
import { PATH, ROUND_OFF, WIDEST, within } from '../../evidence/targets.ts';
import { box } from '../../problem/shapes.ts';
import { cantilever, presets } from './presets.ts';
import type { SemdotInput } from './schema.ts';

const paper = presets['semdot-paper'];
const inverter = presets['semdot-inverter'];
const grey: SemdotInput = { ...paper, sensitivity: 'derivative', stop: { maxIterations: 300 } };
const porous = { ...cantilever(400, 4), localVolume: { fraction: 0.65, radius: 28 } };

/** A solid plate of 3 × 2 with a source of 1 in each unit of area, 6 cells long. */
const plate: SemdotInput = {
  method: 'semdot',
  domain: { cells: [6, 5], size: [3, 2] },
  sinks: [{ at: box(0, 0, 0, 2) }],
  sources: [{ at: box(0, 0, 3, 2), power: 6 }],
  keep: [{ at: box(0, 0, 3, 2), as: 'solid' }],
  volumeFraction: 1,
  stop: { maxIterations: 1 },
};

const travel = (problem: SemdotInput): Reading => metric(problem, 'outputDisplacement');

/** What the correction adds to a penalized run's objective. */
function correction(problem: SemdotInput): Reading {
  return (solve) => {
    const { objective, metrics } = solve({ ...problem, sensitivity: 'penalized' });
    return metrics.correctedObjective - objective;
  };
}

/** In per cent. */
const priceOfThickness: Reading = (solve) => {
  const thick = solve(presets['semdot-heat-thick']);
  const free = solve({ ...presets['semdot-heat'], volumeFraction: 0.3 });
  return 100 * (thick.objective / free.objective - 1);
};

/** The supports and the material are inferred in all of them. */
const PAPER = published('Fu, Long and Rolfe (2023)').inferred;

export const checks: Check[] = [
  closedForm('q² L³ H (1 − 1 / 4n²) / 3').check(
    'Solid heated plate: thermal compliance',
    within(18 * (1 - 1 / 144), ROUND_OFF),
    objectiveAt(plate),
  ),
  REGRESSION.inferred.check(
    'Cantilever on 100 × 50: compliance',
    within(60.58, PATH),
    objectiveAt(presets['semdot-cantilever']),
  ),
  PAPER.at('Fig. 12').check(
    'Inverter on 60 × 30: output travel',
    within(0.9988, PATH),
    travel(inverter),
  ),
  PAPER.at('Fig. 12').check(
    'Inverter on 60 × 30, penalized: output travel',
    within(1.0502, PATH),
    travel({ ...inverter, sensitivity: 'penalized' }),
  ),
  PAPER.at('Fig. 12').check(
    'Inverter on 60 × 30, penalized: the travel that the correction takes off',
    within(1.0502 - 0.9944, 0.05),
    correction(inverter),
  ),
  PAPER.at('Table 1').slow.check(
    'Inverter on 60 × 30, sharpened by 0.125: output travel',
    within(1.0031, PATH),
    travel({ ...inverter, sharpening: 0.125 }),
  ),
  PAPER.at('Fig. 14').slow.check(
    'Inverter on 100 × 50, soft workpiece: output travel',
    within(1.4569, 0.04),
    travel(presets['semdot-inverter-soft']),
  ),
  PAPER.at('Fig. 8').slow.check(
    'Cantilever on 200 × 100: compliance',
    within(60.9246, PATH),
    objectiveAt(paper),
  ),
  PAPER.at('Fig. 8').slow.check(
    'Cantilever on 200 × 100: iterations',
    within(140, WIDEST),
    iterations(paper),
  ),
  PAPER.at('Fig. 8').slow.check(
    'Cantilever on 200 × 100, penalized: compliance',
    within(60.8786, PATH),
    objectiveAt({ ...paper, sensitivity: 'penalized' }),
  ),
  PAPER.at('Fig. 8').slow.check(
    'Cantilever on 200 × 100, penalized: the compliance that the correction adds',
    within(60.9651 - 60.8786, 0.05),
    correction(paper),
  ),
  PAPER.at('Fig. 9').slow.check(
    'Cantilever on 200 × 100, by the derivative: compliance at iteration 300',
    within(55.9821, 0.02),
    objectiveAt(grey, 300),
  ),
  PAPER.at('Fig. 9').slow.check(
    'Cantilever on 200 × 100, by the derivative: boundary error',
    within(0.6836, WIDEST),
    metric(grey, 'boundaryError'),
  ),
  PAPER.at('Fig. 10').slow.check(
    'Porous cantilever on 400 × 200: compliance',
    within(65.9492, 0.01),
    objectiveAt(porous),
  ),
  REGRESSION.inferred.slow.check(
    'Heated plate on 120 × 120: thermal compliance',
    within(24405.7, PATH),
    objectiveAt(presets['semdot-heat']),
  ),
  PAPER.at('Fig. 21').slow.check(
    'Heated plate: the rise of the thermal compliance by a minimum length, %',
    within(32.57, 0.1),
    priceOfThickness,
    knownMiss(
      'The likely causes are our guessed sink and our way of thinning to a skeleton, which the paper does not give. Its own figure rises from 12.77 as the run goes on.',
      29,
    ),
  ),
];
