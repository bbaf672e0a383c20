// The design-field model: γ lives on the corners of a grid's cells, and is 1 on the box's rim.
import { InputError } from '../../core/errors.ts';
import type { Operation } from '../../core/operation.ts';
import { partOf } from '../../fem/assembly/unknowns.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import type { Vector } from '../../mesh/grid.ts';
import { cellsIn, centreOf, outlineOf, pointOf } from '../../mesh/mesh.ts';
import { joined, quadMesh, spaced } from '../../mesh/quads.ts';
import { pumpOn, type Pump } from './pump.ts';
import { periodOf, spacingOf, type IceoProblem } from './schema.ts';

export interface PorousPump {
  /** Of the design: a row for each line of the box from the axis up, without the rim. */
  shape: number[];
  pump: Pump;
  /** From 1 − γ to Q. */
  netFlow: Operation<Float64Array, number>;
}

/** Beside the box the cells are this many times as wide, on average. */
const STRETCH = 3.5;

export function porousPump(problem: IceoProblem, workspace: Workspace): PorousPump {
  const { length, height } = problem.box;
  const [spacing, end, side] = [spacingOf(problem), periodOf(problem) / 2, length / 2];
  const [columns, rows, topRows] = [length, height, 1 - height].map((extent) =>
    Math.max(1, Math.round(extent / spacing)),
  );
  if (columns < 3 || rows < 2)
    throw new InputError(
      'The design box is less than three cells long or two high. Raise the resolution, or enlarge the box.',
      ['domain', 'cells'],
    );
  const beside = Math.ceil((end - side) / (STRETCH * spacing) - 1e-6);
  const margin = beside > 0 ? spaced(side, end, beside, Math.min(beside, 5)) : [end];
  const mesh = quadMesh({
    x: joined(margin.map((x) => -x).reverse(), spaced(-side, side, columns), margin),
    y: joined(spaced(0, height, rows), spaced(height, 1, topRows)),
    boundary: ([x, y]) => (y === 0 ? 'axis' : y === 1 ? 'electrode' : x < 0 ? 'left' : 'right'),
  });
  const inBox = ([x, y]: Vector): boolean => Math.abs(x) < side && y < height;
  const designCells = cellsIn(mesh).filter((cell) => inBox(centreOf(outlineOf(mesh, cell))));
  const pump = pumpOn(mesh, problem, workspace, designCells);

  const { space } = pump.solid;
  const nodes = new Int32Array(rows * (columns - 1));
  for (let node = 0; node < space.nodeCount; node++) {
    const [x, y] = pointOf(space, node);
    const [i, j] = [((x + side) / length) * columns, (y / height) * rows].map(Math.round);
    if (i > 0 && i < columns && j < rows) nodes[j * (columns - 1) + i - 1] = node;
  }

  return {
    shape: [rows, columns - 1],
    pump,
    netFlow(design) {
      const solid = partOf(pump.state, pump.solid);
      nodes.forEach((node, k) => (solid[node] = design[k]));
      return {
        value: pump.solve(),
        pullback(weight) {
          const gradient = pump.gradient();
          return Float64Array.from(nodes, (node) => weight * gradient[node]);
        },
      };
    },
  };
}
