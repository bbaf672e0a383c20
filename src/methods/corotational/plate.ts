// A plate of shell triangles, two in each cell. Each node has six unknowns.
import { InputError } from '../../core/errors.ts';
import type { Loading } from '../../density/large/loading.ts';
import type { Field } from '../../mesh/field.ts';
import { AXES, cellCorners, nodeCount, nodePosition, nodeShape } from '../../mesh/grid.ts';
import { limitProbes } from '../../problem/conditions.ts';
import { gridNodes } from '../../problem/discretization.ts';
import { nodesOf, passiveCells } from '../../problem/selection.ts';
import { requireHeld } from '../../problem/stability.ts';
import {
  fixedUnknowns,
  loadsByCase,
  loadVector,
  nodalLoad,
  type Body,
} from '../../problem/structure.ts';
import type { CorotationalProblem } from './schema.ts';
import { SHELL_ORDER } from './shell-stiffness.ts';
import { shellTriangle } from './shell.ts';
import type { Element } from './tangents.ts';

/** Of a node: its displacement, and then its rotation vector. */
const PARTS = [0, 1, 2, 3, 4, 5];

/** Each begins with the diagonal, along which its frame lies, so that neither x nor y is favoured. */
const HALVES = [
  [2, 0, 1],
  [0, 2, 3],
];

export function shellCell({ domain, material }: Pick<Body, 'domain' | 'material'>): Element {
  const corners = cellCorners(domain);
  const halves = HALVES.map((own) => {
    const triangle = own.map((corner) => corners[corner]);
    const places = own.flatMap((corner) => PARTS.map((part) => 6 * corner + part));
    return { kernel: shellTriangle(triangle, domain.thickness, material), places };
  });
  const [local, part, matrix] = [1, 1, SHELL_ORDER].map(
    (columns) => new Float64Array(columns * SHELL_ORDER),
  );

  return (consistent) => (_, u, force, tangent) => {
    force.fill(0);
    tangent?.fill(0);
    for (const { kernel, places } of halves) {
      for (let a = 0; a < SHELL_ORDER; a++) local[a] = u[places[a]];
      kernel(consistent, local, part, tangent && matrix);
      for (let a = 0; a < SHELL_ORDER; a++) force[places[a]] += part[a];
      for (let b = 0; tangent && b < SHELL_ORDER; b++)
        for (let a = 0; a < SHELL_ORDER; a++)
          tangent[24 * places[b] + places[a]] += matrix[SHELL_ORDER * b + a];
    }
    return Number.isNaN(force[0]) ? NaN : 0;
  };
}

/** Rollers across x or y stand for a line of symmetry, so they also hold the turns about the other two axes. */
function heldUnknowns({ domain, supports }: CorotationalProblem): Uint8Array {
  const fixed = new Uint8Array(6 * nodeCount(domain));
  supports.forEach(({ at, fix }, index) => {
    const axes = fix.map((axis) => AXES.indexOf(axis));
    const nodes = nodesOf(domain, at, ['supports', index]);
    const places = new Set(nodes.map((node) => nodePosition(domain, node)[axes[0]]));
    const mirrors = axes.length === 1 && axes[0] < 2 && nodes.length > 1 && places.size === 1;
    const turns = mirrors ? [3, 4, 5].filter((turn) => turn !== 3 + axes[0]) : [];
    for (const node of nodes) for (const part of [...axes, ...turns]) fixed[6 * node + part] = 1;
  });
  return fixed;
}

export function plateLoading(problem: CorotationalProblem): Loading {
  const { domain, supports, loadFactor } = problem;
  const passive = passiveCells(problem);
  const [loads] = loadsByCase(problem, (load, path) =>
    nodalLoad(problem, { ...load, force: PARTS.map((part) => load.force[part] ?? 0) }, path),
  );
  const inPlane = supports.map(({ at, fix }) => ({ at, fix: fix.filter((axis) => axis !== 'z') }));
  requireHeld(domain, fixedUnknowns({ ...problem, supports: inPlane }), passive, loads);
  if (!supports.some(({ fix }) => fix.includes('z')))
    throw new InputError('Nothing holds the plate up. Add a support that holds z.', ['supports']);
  const fixed = heldUnknowns(problem);
  const load = loadVector(loads, fixed).map((force) => loadFactor * force);
  const probes = limitProbes(problem, gridNodes(problem), 6).map((probe) =>
    loadVector([probe], fixed),
  );
  return { passive, fixed, springs: [], load, probe: load, probes };
}

/** Into the screen, against z. */
export function deflectionField({ domain }: CorotationalProblem, state: Float64Array): Field {
  const data = new Float64Array(state.length / 6).map((_, node) => -state[6 * node + 2]);
  return { shape: nodeShape(domain), data };
}
