// What must hold whatever the paper says: a closed form, the gradient, and the symmetries.
import { dot } from '../../core/numbers.ts';
import { seeded } from '../../core/random.ts';
import { closedForm, type Check } from '../../evidence/check.ts';
import { near, ROUND_OFF } from '../../evidence/targets.ts';
import { integrate } from '../../fem/assembly/assemble.ts';
import type { Complex } from '../../fem/assembly/complex.ts';
import { partOf } from '../../fem/assembly/unknowns.ts';
import { alongSides } from '../../fem/elements/quadrature.ts';
import { nodesOn } from '../../fem/elements/space.ts';
import { Workspace } from '../../linalg/workspace.ts';
import { outflow } from '../../physics/navier-stokes.ts';
import { islandsOf } from './families.ts';
import { porousPump, type PorousPump } from './porous-pump.ts';
import { pumpOn, type Pump } from './pump.ts';
import { schema, type IceoProblem } from './schema.ts';
import { fittedMesh } from './sharp-pump.ts';

const tableOne = (columns: number, rows: number, length = 0.6): IceoProblem =>
  schema.parse({
    method: 'iceo',
    domain: { cells: [columns, rows], size: [columns / rows, 1] },
    box: { length },
  });

/** With k² = (1 + iωδ)/δ², P = −δ²k² V₀ / (1 + iωδ k coth k). Here coth k is 1 to ten digits. */
function chargeAtElectrode({ frequency, debyeLength, voltage }: IceoProblem): Complex {
  const lag = frequency * debyeLength;
  const [size, angle] = [Math.sqrt(Math.hypot(1, lag)) / debyeLength, Math.atan(lag) / 2];
  const [a, b] = [1 - lag * size * Math.sin(angle), lag * size * Math.cos(angle)];
  const scale = -voltage / (a * a + b * b);
  return [scale * (a + lag * b), scale * (lag * a - b)];
}

/** The largest relative error of that charge, along the electrode. */
function emptyChannelError(pumpOf: (problem: IceoProblem, workspace: Workspace) => Pump): number {
  const problem = tableOne(30, 30, 0.1);
  const [real, imaginary] = chargeAtElectrode(problem);
  return Workspace.lend((workspace) => {
    const { state, charge, solve } = pumpOf(problem, workspace);
    solve();
    const [a, b] = [charge.real, charge.imaginary].map((part) => partOf(state, part));
    const nodes = nodesOn(charge.real.space, 'electrode');
    const errors = nodes.map((node) => Math.hypot(a[node] - real, b[node] - imaginary));
    return Math.max(...errors) / Math.hypot(real, imaginary);
  });
}

/** On a coarse grid, with a random γ between two values. */
function onRandomDesign(
  [least, most]: number[],
  measure: (model: PorousPump, design: Float64Array) => number,
  voltage = 1,
): number {
  return Workspace.lend((workspace) => {
    const model = porousPump({ ...tableOne(20, 10), voltage }, workspace);
    const random = seeded(16);
    const design = new Float64Array(model.shape[0] * model.shape[1]);
    return measure(
      model,
      design.map(() => 1 - least - (most - least) * random()),
    );
  });
}

/** The adjoint's derivative in a random direction, over that of central differences. */
function derivativeRatio(gammas: number[], step: number): number {
  return onRandomDesign(gammas, ({ netFlow }, design) => {
    const random = seeded(7);
    const direction = design.map(() => 2 * random() - 1);
    const flowAt = (shift: number): number =>
      netFlow(design.map((solid, k) => solid + shift * direction[k])).value;
    const derivative = dot(netFlow(design).pullback(1), direction);
    return derivative / ((flowAt(step) - flowAt(-step)) / (2 * step));
  });
}

const GREY = [0.3, 0.95];

function mirroredOverOwn(
  { shape: [, columns], netFlow }: PorousPump,
  design: Float64Array,
): number {
  const image = design.map((_, k) => design[k + columns - 1 - 2 * (k % columns)]);
  return netFlow(image).value / netFlow(design).value;
}

function outflowOverMean(workspace: Workspace): number {
  const problem = { ...tableOne(50, 25), shape: 'trefoil' as const };
  const mesh = fittedMesh(problem, islandsOf(problem, [0.24, 0.5]) ?? []);
  const pump = pumpOn(mesh, problem, workspace);
  const mean = pump.solve();
  const end = [{ over: alongSides(mesh, 'right'), law: outflow(pump) }];
  return integrate(pump.unknowns, end, pump.state) / mean;
}

const flowAt = (voltage: number): number =>
  onRandomDesign(GREY, ({ netFlow }, design) => netFlow(design).value, voltage);

const LAYER = closedForm('The linear Debye layer in an alternating field');
const DIFFERENCES = closedForm('Central differences');

export const identities: Check[] = [
  LAYER.check('Empty channel on the grid: error of the electrode’s charge', near(0, 5e-4), () =>
    emptyChannelError((problem, workspace) => porousPump(problem, workspace).pump),
  ),
  LAYER.check('Empty channel in triangles: error of the electrode’s charge', near(0, 0.005), () =>
    emptyChannelError((problem, workspace) => pumpOn(fittedMesh(problem, []), problem, workspace)),
  ),
  DIFFERENCES.check('Adjoint over true slope, for a grey design', near(1, 2e-7), () =>
    derivativeRatio(GREY, 1e-5),
  ),
  DIFFERENCES.check('Adjoint over true slope, where water turns to metal', near(1, 5e-8), () =>
    derivativeRatio([0.975, 0.985], 1e-7),
  ),
  closedForm('Symmetry').check(
    'A mirrored design’s flow over the design’s own',
    near(-1, ROUND_OFF),
    () => onRandomDesign(GREY, mirroredOverOwn),
  ),
  closedForm('Q ∝ V₀²').check(
    'Flow at three times the voltage',
    near(9, 3e-11),
    () => flowAt(3) / flowAt(1),
  ),
  closedForm('Conservation of mass').check(
    'Trefoil: flow through the period’s end, over Q',
    near(1, 0.01),
    () => Workspace.lend(outflowOverMean),
  ),
];
