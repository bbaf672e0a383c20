import { closedForm, program, type Check } from '../../evidence/check.ts';
import { objectiveAt } from '../../evidence/readings.ts';
import { near, TEN_DIGITS, within } from '../../evidence/targets.ts';
import { box } from '../../problem/shapes.ts';
import type { ComplianceInput } from './schema.ts';
import { blockCantilever, spatialPresets } from './spatial-presets.ts';

const TOP3D = program('top3d (Liu and Tovar 2014), run in GNU Octave');
const problem = spatialPresets['cantilever-3d-classic'];
const objectives = {
  1: 28354.77986,
  2: 15486.77805,
  5: 6501.807268,
  10: 4790.516735,
  20: 2708.412041,
};
const direct = { ...problem, solver: { type: 'direct' } };

/** That program's block has z up and a load of sin(π y / 8) along its edge. */
const sineLoaded: ComplianceInput = {
  ...blockCantilever(16, 8, 8),
  loads: [1, 2, 3, 4, 5, 6, 7].map((y) => ({
    at: { point: [16, y, 0] },
    force: [0, 0, -Math.sin((Math.PI * y) / 8)],
  })),
  volumeFraction: 0.12,
  solver: { type: 'multigrid' },
  stop: { maxIterations: 1 },
};

/** A solid bar of 3 × 0.5 × 0.8 on rollers, with E = 70, pulled by 2. */
const bar: ComplianceInput = {
  domain: { cells: [9, 3, 5], size: [3, 0.5, 0.8] },
  material: { young: 70 },
  supports: [
    { at: box(0, 0, 0, 0, 0.5, 0.8), fix: ['x'] },
    { at: box(0, 0, 0, 3, 0, 0.8), fix: ['y'] },
    { at: box(0, 0, 0, 3, 0.5, 0), fix: ['z'] },
  ],
  loads: [{ at: box(3, 0, 0, 3, 0.5, 0.8), force: [2, 0, 0] }],
  volumeFraction: 1,
  solver: { type: 'multigrid' },
  stop: { maxIterations: 1 },
};

export const spatialChecks: Check[] = [
  ...TOP3D.history('3D cantilever 60×20×4', direct, objectives),
  ...TOP3D.history('The same by multigrid', problem, objectives, 2e-5),
  program('top3dmgcg (Amir, Aage and Lazarov 2014), run in GNU Octave').check(
    '3D cantilever 16×8×8 by multigrid: first objective',
    within(76505.26561, TEN_DIGITS),
    objectiveAt(sineLoaded),
  ),
  closedForm('F² L / (E A)').check(
    'A solid 3D bar in tension',
    near((2 ** 2 * 3) / (70 * 0.5 * 0.8), 1e-9),
    objectiveAt(bar),
  ),
];
