import { explained } from '../../core/errors.ts';
import { LIMITS, inFull } from '../../core/limits.ts';
import { Constraints } from '../../fem/assembly/constraints.ts';
import type { Form } from '../../fem/assembly/form.ts';
import { transfer } from '../../fem/assembly/sampling.ts';
import type { Unknowns } from '../../fem/assembly/unknowns.ts';
import { overCells } from '../../fem/elements/quadrature.ts';
import { solveModel } from '../../fem/solve/newton.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import type { Grid } from '../../mesh/grid.ts';
import { cellCountOf, cellsIn, edgeLength, edgesOf, type Mesh } from '../../mesh/mesh.ts';
import { refine } from '../../mesh/refine.ts';
import { triangulate } from '../../mesh/triangulate.ts';
import { flowFields } from '../../physics/flow-fields.ts';
import type { Flow } from '../../physics/navier-stokes.ts';
import { discretize, type Fluid } from './element-pairs.ts';
import { estimateErrors } from './error-estimate.ts';
import type { MicrofluidicsProblem } from './schema.ts';
import { largest, spacingOf, type Solution } from './solution.ts';

/** A flow in the plane: its first mesh, what drives it, and what is read from it. */
export interface FlowScene {
  mesh: Mesh;
  fluid: Fluid;
  /** Adds its conditions, and returns its loads. */
  drive(constraints: Constraints, flow: Flow): Form;
  read(unknowns: Unknowns, flow: Flow, state: Float64Array): Reading;
}

type Reading = Pick<Solution, 'objective' | 'metrics'> & Partial<Solution>;

/** The domain without its lower left corner, up to half its height. `sides` go anticlockwise from the ledge's top. */
export function ledgeMesh(domain: Grid, lip: number, sides: string[]): Mesh {
  const [width, height] = domain.size;
  const corners = [
    [0, height / 2],
    [lip, height / 2],
    [lip, 0],
    [width, 0],
    [width, height],
    [0, height],
  ];
  return triangulate([{ corners, sides }], spacingOf(domain));
}

/** Cells are split where the estimate exceeds this share of the largest. */
const THRESHOLD = 0.25;

/** The pressure is singular at a sharp lip, where refinement would never end. It stops at this share of the first cells. */
const SMALLEST = 1 / 40;

/** Refinement stops before a solve would take minutes. */
const MOST_UNKNOWNS = 3 * LIMITS.meshCells;

const UNSTABLE = 'These elements leave the pressure free to oscillate. The other pairs do not.';

function worstCells(mesh: Mesh, errors: Float64Array, least: number): number[] {
  const { ends, ofCell } = edgesOf(mesh);
  const splittable = errors.map((error, cell) =>
    edgeLength(mesh, ends[ofCell[3 * cell]]) > least ? error : 0,
  );
  const limit = THRESHOLD * largest(splittable);
  return cellsIn(mesh).filter((cell) => splittable[cell] > limit);
}

/** Solve, estimate, refine, and solve again from the last solution. The return value is the last solve. */
export function* refineFlow(
  { elements, refinement, domain }: MicrofluidicsProblem,
  scene: FlowScene,
  workspace: Workspace,
): Generator<Solution, Solution> {
  const fluid = { ...scene.fluid };
  const { density } = fluid;
  let { mesh } = scene;
  let coarse: { unknowns: Unknowns; state: Float64Array; parents: Int32Array } | undefined;

  for (let level = 0; ; level++) {
    const { unknowns, flow, law } = discretize(mesh, elements, fluid);
    const constraints = new Constraints(unknowns);
    const form = [{ over: overCells(mesh), law }, ...scene.drive(constraints, flow)];
    const state = coarse
      ? transfer(coarse.unknowns, coarse.state, unknowns, coarse.parents)
      : new Float64Array(unknowns.count);
    const model = { unknowns, constraints, form, kind: 'unsymmetric' } as const;
    const { newtonSteps, solver } = explained(
      'The flow may be too fast to be steady, or for this mesh. Lower the Reynolds number or raise the resolution.',
      () => solveModel(workspace, model, state, (share) => (fluid.density = share * density)),
    );

    const errors = estimateErrors(unknowns, flow, fluid, state);
    const { objective, metrics, fields, warnings = [] } = scene.read(unknowns, flow, state);
    const solution: Solution = {
      objective,
      metrics: { ...metrics, triangles: cellCountOf(mesh), unknowns: unknowns.count, newtonSteps },
      fields: {
        ...flowFields(flow, state),
        error: () => ({ shape: [errors.length], data: errors }),
        ...fields,
      },
      solver,
      warnings: elements === 'p1-p1' ? [UNSTABLE, ...warnings] : warnings,
    };
    if (level === refinement.levels) return solution;

    const chosen =
      refinement.type === 'uniform'
        ? cellsIn(mesh)
        : worstCells(mesh, errors, SMALLEST * spacingOf(domain));
    const finer = refine(mesh, chosen);
    if ((unknowns.count * cellCountOf(finer.mesh)) / cellCountOf(mesh) > MOST_UNKNOWNS) {
      const full = `Refinement ${level + 1} is left out: it would have over ${inFull(MOST_UNKNOWNS)} unknowns.`;
      return { ...solution, warnings: [...solution.warnings, full] };
    }
    yield solution;
    [mesh, coarse] = [finer.mesh, { unknowns, state, parents: finer.parents }];
  }
}
