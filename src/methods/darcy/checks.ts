import { withChanges } from '../../core/paths.ts';
import { analyseDensity } from '../../density/loop.ts';
import { Workspace } from '../../linalg/workspace.ts';
import { cellCount, cellShape } from '../../mesh/grid.ts';
import {
  HOLDS,
  metric,
  objectiveAt,
  PATH,
  REGRESSION,
  ROUND_OFF,
  within,
  type Check,
} from '../../evidence/check.ts';
import { resultantOf } from '../../problem/pressure.ts';
import { pressed, vented } from '../../problem/pressure-scenes.ts';
import { box } from '../../problem/shapes.ts';
import { nodalLoads } from './nodal-loads.ts';
import { darcyPhysics } from './physics.ts';
import { presets } from './presets.ts';
import { schema, type DarcyInput } from './schema.ts';
import { seepage } from './seepage.ts';
import { rimOf } from './spatial-presets.ts';

const PAPER = 'Kumar and Langelaar (2021)';
const PROGRAMS = 'TOPress and TOPress3D, run in GNU Octave';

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
function derivativeSum(input: DarcyInput, loadSensitivities: boolean): number {
  const problem = schema.parse({ ...input, loadSensitivities });
  const data = new Float64Array(cellCount(problem.domain)).fill(problem.volumeFraction);
  return Workspace.lend((workspace) => {
    const physics = darcyPhysics(problem, { workspace });
    const { fields } = analyseDensity(problem, physics, { shape: cellShape(problem.domain), data });
    return fields.sensitivity?.().data.reduce((sum, gain) => sum - gain, 0) ?? NaN;
  });
}

const now =
  (find: () => number): Check['compute'] =>
  () =>
    Promise.resolve(find());
const arch = presets['darcy-arch'];
const once = (problem: DarcyInput): DarcyInput => withChanges(problem, { 'stop.maxIterations': 1 });

const published: Check[] = [true, false].map((drains) => ({
  name: `Two walls ${drains ? 'with' : 'without'} drainage: total force, N`,
  kind: 'published',
  source: `${PAPER}, Sec. 2.3`,
  inferred: true,
  ...within(10, 5e-12),
  compute: now(() => twoWalls(drains).force.forceX),
}));

const closedForms: Check[] = [
  {
    name: 'Two walls without drainage: pressure between them, over the inlet’s',
    source: 'Two equal resistances in a row',
    expected: 0.5,
    tolerance: 5e-6,
    compute: now(() => twoWalls(false).pressure[24] / 1e5),
  },
  {
    name: 'Two walls with drainage: pressure between them, over the inlet’s',
    source: 'It falls tenfold in every two cells',
    expected: 0,
    tolerance: 1e-3,
    compute: now(() => twoWalls(true).pressure[24] / 1e5),
  },
  {
    name: 'Solid column: the pressure at a node over that at the one before',
    source: 'The root of the elements’ difference equation',
    expected: 0.29344,
    tolerance: 1e-4,
    compute: now(() => {
      const { pressure } = layered(column, () => 1);
      return pressure[3] / pressure[2];
    }),
  },
  {
    name: 'Arch: the resultant of the loads',
    source: 'The pressure times the span',
    ...within(100, ROUND_OFF),
    compute: metric(once(arch), 'forceY'),
  },
].map((check) => ({ ...check, kind: 'closed-form', inferred: false }));

const FIRST: [string, DarcyInput, number][] = [
  ['Arch', once(arch), 1275982.8],
  ['Piston', once(presets['darcy-piston']), 1953979.5],
  ['Lid 24x12x12', lid(12), 293185.05],
];

const DERIVATIVES: [string, DarcyInput, number, number][] = [
  ['Arch', arch, -1.275936e7, -146.498],
  ['Lid 24x12x12', withChanges(lid(12), { solver: { type: 'direct' } }), -3.51597e6, -7.6432],
];

const references: Check[] = [
  ...FIRST.map(([name, problem, expected]) => ({
    name: `${name}: compliance at iteration 1`,
    ...within(expected, 1e-7),
    compute: objectiveAt(problem, 1),
  })),
  ...DERIVATIVES.flatMap(([name, problem, stiffness, load]) => [
    {
      name: `${name}: sum of the first gradient, through the stiffness`,
      ...within(stiffness, 2e-6),
      compute: now(() => derivativeSum(problem, false)),
    },
    {
      name: `${name}: sum of the first gradient, through the load`,
      ...within(load, 2e-5),
      ...(problem !== arch && {
        modified: true,
        source: `${PROGRAMS}, with the 3D adjoint corrected`,
      }),
      compute: now(() => derivativeSum(problem, true) - derivativeSum(problem, false)),
    },
  ]),
].map((check) => ({ kind: 'reference-program', source: PROGRAMS, inferred: false, ...check }));

const FINAL: [string, DarcyInput, number][] = [
  ['Arch after 100 iterations', arch, 50534],
  ['Piston', presets['darcy-piston'], 101121],
  ['Lid 16x8x8 after 50 iterations', lid(8, 50), 2521.7],
];

const regressions: Check[] = FINAL.map(([name, problem, expected]) => ({
  name: `${name}: compliance`,
  ...REGRESSION,
  source:
    'Our own prototype, which is not public: TOPress and TOPress3D with another MMA and the 3D adjoint corrected',
  inferred: false,
  ...within(expected, PATH),
  slow: problem !== arch,
  compute: objectiveAt(problem),
}));

const claim: Check = {
  ...HOLDS,
  name: 'Arch: without the load sensitivities it ends less stiff',
  source: `${PAPER}, Sec. 3`,
  inferred: false,
  slow: true,
  async compute(solve) {
    const blind = await solve({ ...arch, loadSensitivities: false });
    return Number(Number(blind.objective) > 1.01 * Number((await solve(arch)).objective));
  },
};

export const checks: Check[] = [...published, ...closedForms, ...references, ...regressions, claim];
