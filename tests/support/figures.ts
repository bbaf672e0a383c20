import { momentsOf } from '../../src/mesh/polygon-mesh.ts';

/** What a figure's loops enclose. */
export const areaOf = ({ points, loops }) =>
  loops.reduce((sum, loop) => sum + momentsOf(loop.map((point) => points[point])).area, 0);
