// The hard-wall model, on a mesh that is fitted to the islands.
import type { Workspace } from '../../linalg/workspace.ts';
import type { Vector } from '../../mesh/grid.ts';
import type { Mesh } from '../../mesh/mesh.ts';
import { triangulate } from '../../mesh/triangulate.ts';
import { between, distance } from '../../mesh/vectors.ts';
import type { Frame } from '../../optimize/frame.ts';
import { liesOnAxis, type Outline } from './outlines.ts';
import { METAL, pumpOn, WATER } from './pump.ts';
import { periodOf, spacingOf, type IceoProblem } from './schema.ts';
import { channelFields, flowMetrics } from './whole-channel.ts';

/** Cells grow by this share of their distance from a wall, between these multiples of the spacing. */
const GROWTH = 0.5;
const [FINEST, AT_ELECTRODE, COARSEST] = [0.125, 1.25, 3];

/** It repeats along the channel, so that the two ends are divided alike. */
function cellSizes(islands: Outline[], spacing: number, period: number): (at: Vector) => number {
  const sources = islands.flatMap((outline) =>
    outline.slice(1).flatMap((to, k) => {
      const from = outline[k];
      const size = Math.max(FINEST * spacing, Math.min(spacing, distance(from, to)));
      const count = Math.ceil(distance(from, to) / spacing);
      const places = Array.from({ length: count }, (_, n) => between(from, to, (n + 0.5) / count));
      return places.map(([x, y]) => ({ x, y, size }));
    }),
  );
  return ([x, y]) => {
    let least = Math.min(COARSEST * spacing, AT_ELECTRODE * spacing + GROWTH * Math.abs(1 - y));
    for (const source of sources) {
      const apart = Math.abs(x - source.x);
      const [along, up] = [Math.min(apart, period - apart), y - source.y];
      least = Math.min(least, source.size + GROWTH * Math.sqrt(along * along + up * up));
    }
    return least;
  };
}

export function fittedMesh(problem: IceoProblem, islands: Outline[]): Mesh {
  const [period, spacing] = [periodOf(problem), spacingOf(problem)];
  const end = period / 2;
  const feet = islands
    .filter(liesOnAxis)
    .flatMap((outline) => [outline[0], outline[outline.length - 1]])
    .sort((a, b) => a[0] - b[0]);
  const channel = {
    corners: [[-end, 0], ...feet, [end, 0], [end, 1], [-end, 1]],
    sides: ['axis', ...feet.map(() => 'axis'), 'right', 'electrode', 'left'],
  };
  const mesh = triangulate(
    [channel, ...islands.map((corners) => ({ corners, sides: 'wall' }))],
    COARSEST * spacing,
    cellSizes(islands, spacing, period),
  );
  return { ...mesh, regions: mesh.regions.map((patch) => (patch > 0 ? METAL : WATER)) };
}

export function solveSharp(
  problem: IceoProblem,
  islands: Outline[],
  workspace: Workspace,
): Pick<Frame, 'metrics' | 'solver'> & { fields(): Frame['fields'] } {
  return workspace.briefly(() => {
    const pump = pumpOn(fittedMesh(problem, islands), problem, workspace);
    const metrics = flowMetrics(pump.solve(), pump);
    return { metrics, solver: pump.solver(), fields: () => channelFields(problem, pump) };
  });
}
