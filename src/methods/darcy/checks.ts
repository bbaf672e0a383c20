import { withChanges } from '../../core/paths.ts';
import { closedForm, program, published, REGRESSION, type Check } from '../../evidence/check.ts';
import { firstIteration, metric, objectiveAt, type Analyse } from '../../evidence/readings.ts';
import { HOLDS, near, PATH, ROUND_OFF, within } from '../../evidence/targets.ts';
import { Workspace } from '../../linalg/workspace.ts';
import { cellCount } from '../../mesh/grid.ts';
import { pressed, vented } from '../../problem/pressure-scenes.ts';
import { resultantOf } from '../../problem/pressure.ts';
import { box } from '../../problem/shapes.ts';
import { nodalLoads } from './nodal-loads.ts';
import { presets } from './presets.ts';
import { schema, type DarcyInput } from './schema.ts';
import { seepage } from './seepage.ts';
import { rimOf } from './spatial-presets.ts';

const PAPER = published('Kumar and Langelaar (2021)');
const PROGRAMS = program('TOPress and TOPress3D, run in GNU Octave');

/** The pressure and its loads where the density depends on the column alone. */
function layered(
  input: DarcyInput,
  densityAt: (column: number) => number,
): { pressure: Float64Array; force: Record<string, number> } {
  const problem = schema.parse(input);
  const { domain } = problem;
  const density = new Float64Array(cellCount(domain)).map((_, e) => densityAt(e % domain.cells[0]));
  const pressure = Workspace.lend((workspace) => seepage(problem, workspace)(density).value);
  return { pressure, force: resultantOf(domain, nodalLoads(problem)(pressure).value) };
}

/** The paper's test: two slabs across a box, each a sixth of its length thick. */
function twoWalls(enabled: boolean): ReturnType<typeof layered> {
  const problem: DarcyInput = {
    method: 'darcy',
    domain: { cells: [48, 24, 24], size: [0.02, 0.01, 0.01] },
    pressures: [{ at: box(0, 0, 0, 0, 0.01, 0.01), pressure: 1e5 }],
    vents: vented(box(0.02, 0, 0, 0.02, 0.01, 0.01)),
    drainage: { enabled },
  };
  return layered(problem, (column) =>
    Number((column >= 12 && column < 20) || (column >= 28 && column < 36)),
  );
}

const column: DarcyInput = {
  method: 'darcy',
  domain: { cells: [30, 1] },
  pressures: pressed(box(0, 0, 0, 1)),
  vents: vented(box(30, 0, 30, 1)),
};

function lid(side: number, maxIterations = 1): DarcyInput {
  const size = [2 * side, side, side];
  return {
    method: 'darcy',
    domain: { cells: size },
    material: { voidRatio: 1e-5 },
    supports: rimOf(size),
    pressures: pressed(box(0, side, 0, ...size)),
    vents: vented(box(0, 0, 0, 2 * side, 0, side)),
    volumeFraction: 0.25,
    filter: { radius: Math.sqrt(3) },
    permeability: { eta: 0.2 },
    stop: { maxIterations },
  };
}

/** Σ ∂C/∂ρ at the uniform start. */
function derivativeSum(analyse: Analyse, input: DarcyInput, loadSensitivities: boolean): number {
  const uniform = { shape: [1, 1], data: [schema.parse(input).volumeFraction] };
  return analyse(
    { ...input, loadSensitivities },
    uniform,
    ({ fields }) => fields.sensitivity?.().data.reduce((sum, gain) => sum - gain, 0) ?? NaN,
  );
}

function decayInSolid(): number {
  const { pressure } = layered(column, () => 1);
  return pressure[3] / pressure[2];
}

const arch = presets['darcy-arch'];

const FIRST: [string, DarcyInput, number][] = [
  ['Arch', firstIteration(arch), 1275982.8],
  ['Piston', firstIteration(presets['darcy-piston']), 1953979.5],
  ['Lid 24x12x12', lid(12), 293185.05],
];

const DERIVATIVES: [string, DarcyInput, number, number][] = [
  ['Arch', arch, -1.275936e7, -146.498],
  ['Lid 24x12x12', withChanges(lid(12), { solver: { type: 'direct' } }), -3.51597e6, -7.6432],
];

const FINAL: [string, DarcyInput, number][] = [
  ['Arch after 100 iterations', arch, 50534],
  ['Piston', presets['darcy-piston'], 101121],
  ['Lid 16x8x8 after 50 iterations', lid(8, 50), 2521.7],
];

const PROTOTYPE = REGRESSION.with({
  source:
    'Our own prototype, which is not public: TOPress and TOPress3D with another MMA and the 3D adjoint corrected',
});

const CORRECTED = PROGRAMS.at('with the 3D adjoint corrected').with({ modified: true });

export const checks: Check[] = [
  ...[true, false].map((drains) =>
    PAPER.at('Sec. 2.3').inferred.check(
      `Two walls ${drains ? 'with' : 'without'} drainage: total force, N`,
      within(10, 5e-12),
      () => twoWalls(drains).force.forceX,
    ),
  ),
  closedForm('Two equal resistances in a row').check(
    'Two walls without drainage: pressure between them, over the inlet’s',
    near(0.5, 5e-6),
    () => twoWalls(false).pressure[24] / 1e5,
  ),
  closedForm('It falls tenfold in every two cells').check(
    'Two walls with drainage: pressure between them, over the inlet’s',
    near(0, 1e-3),
    () => twoWalls(true).pressure[24] / 1e5,
  ),
  closedForm('The root of the elements’ difference equation').check(
    'Solid column: the pressure at a node over that at the one before',
    near(0.29344, 1e-4),
    decayInSolid,
  ),
  closedForm('The pressure times the span').check(
    'Arch: the resultant of the loads',
    within(100, ROUND_OFF),
    metric(firstIteration(arch), 'forceY'),
  ),
  ...FIRST.map(([name, problem, expected]) =>
    PROGRAMS.check(
      `${name}: compliance at iteration 1`,
      within(expected, 1e-7),
      objectiveAt(problem, 1),
    ),
  ),
  ...DERIVATIVES.flatMap(([name, problem, stiffness, load]) => [
    PROGRAMS.check(
      `${name}: sum of the first gradient, through the stiffness`,
      within(stiffness, 2e-6),
      (_, analyse) => derivativeSum(analyse, problem, false),
    ),
    (problem === arch ? PROGRAMS : CORRECTED).check(
      `${name}: sum of the first gradient, through the load`,
      within(load, 2e-5),
      (_, analyse) =>
        derivativeSum(analyse, problem, true) - derivativeSum(analyse, problem, false),
    ),
  ]),
  ...FINAL.map(([name, problem, expected]) =>
    PROTOTYPE.with({ slow: problem !== arch }).check(
      `${name}: compliance`,
      within(expected, PATH),
      objectiveAt(problem),
    ),
  ),
  PAPER.at('Sec. 3').slow.check(
    'Arch: without the load sensitivities it ends less stiff',
    HOLDS,
    (solve) =>
      solve({ ...arch, loadSensitivities: false }).objective > 1.01 * solve(arch).objective,
  ),
];
