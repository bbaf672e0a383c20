// The 1D cell by both models, side by side: time runs to the right, and distance from a plate upwards.
import { explained } from '../../core/errors.ts';
import { meshFields } from '../../fem/assembly/sampling.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { tableOf } from '../../mesh/field.ts';
import type { Vector } from '../../mesh/grid.ts';
import { pointOf } from '../../mesh/mesh.ts';
import { joined, quadMesh, spaced } from '../../mesh/quads.ts';
import type { Frame } from '../../optimize/frame.ts';
import { plotField } from '../../views/plot.ts';
import { waveAt } from './harmonics.ts';
import { solveNernstPlanck } from './nernst-planck.ts';
import type { PumpProblem } from './schema.ts';
import { debyePotential, solveThinLayers, zetaAt } from './thin-layers.ts';

const PERIOD = 2 * Math.PI;

/** Where the second panel begins. Both are so many diffusion lengths √(ε/ω) high. */
const SECOND_PANEL = PERIOD + 0.5;
const DEPTH = 4;

/** The Debye layer is taken to end so many of its lengths from the plate. */
const DEBYE_REACH = 5;

/** The phases at which the thesis's figure 4.4 compares the two. */
const SNAPSHOTS = spaced(0, Math.PI, 8).slice(1);

export function analyseCell(problem: PumpProblem, workspace: Workspace): Frame {
  const { debyeLength, frequency, instants } = problem;
  const [thin, full] = explained('The salt at the plates runs out. Lower the voltage.', () => {
    const layers = solveThinLayers(workspace, problem);
    return [layers, solveNernstPlanck(workspace, problem, layers)] as const;
  });
  const reach = Math.sqrt(debyeLength / frequency);

  const plate = spaced(0, PERIOD, instants).map((phase) => [phase, 0]);
  const salt = plate.map(([phase]) => waveAt(thin.salt, phase));
  const zeta = plate.map(([phase], k) => zetaAt(waveAt(thin.charge, phase), salt[k]));
  const [fullSalt, fullZeta] = [full.saltAt(plate), full.zetaAt(plate)];
  const inTime = (values: ArrayLike<number>): Vector[] => plate.map(([t], k) => [t, values[k]]);

  const times = spaced(0, PERIOD, instants / 4);
  const { nodes, cells } = meshFields(
    quadMesh({
      x: joined(times, [PERIOD, ...times.map((phase) => SECOND_PANEL + phase)]),
      y: spaced(0, DEPTH, 10, 8),
      region: ([x]) => (x < PERIOD || x > SECOND_PANEL ? 0 : undefined),
    }),
  );
  const { shape, data: points } = nodes();
  const salts = new Float64Array(shape[0]).map((_, node) => {
    const [x, y] = pointOf({ points }, node);
    if (x < (PERIOD + SECOND_PANEL) / 2) return waveAt(thin.salt, x, y);
    return full.saltAt([[Math.abs(x - SECOND_PANEL), reach * y]])[0];
  });

  /**
   * The largest relative error of the ions' mean concentration c between two distances. The model's is
   * the sum (4.12) of its layers, č(y) + č(0) (cosh ψ − 1).
   */
  function errorBetween(from: number, to: number): number {
    const places = spaced(from, to, 10, 10).flatMap((y) => SNAPSHOTS.map((phase) => [phase, y]));
    const [fullSalts, potentials] = [full.saltAt(places), full.zetaAt(places)];
    const errors = places.map(([phase, y], k) => {
      const excess = Math.cosh(debyePotential(thin, [phase, y], debyeLength)) - 1;
      const outer = waveAt(thin.salt, phase, y * Math.sqrt(frequency / debyeLength));
      const ions = outer + waveAt(thin.salt, phase) * excess;
      return Math.abs(ions / (fullSalts[k] * Math.cosh(potentials[k])) - 1);
    });
    return Math.max(...errors);
  }
  const edge = DEBYE_REACH * debyeLength;
  const leastSalt = Math.min(...salt);
  const warnings = [
    leastSalt < Math.cbrt(debyeLength) &&
      'The salt at the plates runs out, and a space charge forms that only PNP has.',
    reach > 0.25 && 'The diffusion layers meet in the middle, which neither solution allows for.',
  ];
  return {
    iteration: 1,
    objective: leastSalt,
    change: 0,
    metrics: {
      leastSalt,
      bulkSalt: thin.salt[0][0],
      peakZeta: Math.max(...zeta),
      fullLeastSalt: Math.min(...fullSalt),
      fullPeakZeta: Math.max(...fullZeta),
      saltError: errorBetween(edge, edge + DEPTH * reach),
      layerError: errorBetween(0, edge),
    },
    fields: {
      nodes,
      cells,
      salt: () => ({ shape: [shape[0]], data: salts }),
      electrodes: () =>
        tableOf(
          [0, SECOND_PANEL].flatMap((left) => [
            [left, 0, left + Math.PI, 0, 1, 0],
            [left + Math.PI, 0, left + PERIOD, 0, -1, 0],
          ]),
        ),
      plot: () => plotField(inTime(salt), inTime(fullSalt)),
      profile: () => tableOf(plate.map(([phase], k) => [phase, zeta[k], fullZeta[k]])),
    },
    solver: full.solver,
    warnings: warnings.filter((warning) => warning !== false),
    outcome: 'converged',
  };
}
