// Values on the boundary, fitted to those at the Gauss points around it, where the elements are most exact.
import { gaussPoints, shapeFunctions } from '../../fem/elements/box-element.ts';
import { solveSmall } from '../../linalg/dense.ts';
import { cellSize, cornerOffsets, forEachCell, type Grid } from '../../mesh/grid.ts';
import { lameConstants, type ElasticMaterial } from '../../physics/elasticity.ts';

/** Of the fit, in cells. */
const RADIUS = 2;

/** A full quadratic needs about so many samples. With fewer, their mean stands in. */
const LEAST_SAMPLES = 10;

const RIDGE = 1e-4;

/** σ:ε of the solid material and div u, each summed over the load cases, at the four Gauss points of each cell. */
export function sampleStrains(
  grid: Grid,
  material: ElasticMaterial,
  states: Float64Array[],
  areas: Float64Array,
): Float64Array[] {
  const sides = cellSize(grid);
  const { lambda, mu } = lameConstants(material);
  const corners = cornerOffsets(grid);
  const gradients = gaussPoints(sides).map((point) => shapeFunctions(sides, point).gradient);
  const [energy, swelling] = [0, 1].map(() => new Float64Array(4 * areas.length));
  for (const u of states) {
    forEachCell(grid, (cell, first) => {
      for (let point = 0; areas[cell] > 0 && point < 4; point++) {
        let xx = 0;
        let yy = 0;
        let shear = 0;
        for (let a = 0; a < 4; a++) {
          const derivative = gradients[point][a];
          const at = 2 * (first + corners[a]);
          xx += derivative[0] * u[at];
          yy += derivative[1] * u[at + 1];
          shear += derivative[1] * u[at] + derivative[0] * u[at + 1];
        }
        energy[4 * cell + point] +=
          lambda * (xx + yy) ** 2 + mu * (2 * xx * xx + 2 * yy * yy + shear * shear);
        swelling[4 * cell + point] += xx + yy;
      }
    });
  }
  return [energy, swelling];
}

/** Weighted least squares for a quadratic about a point. A sample counts by its cell's area over its distance. */
export function recovery(
  grid: Grid,
  areas: Float64Array,
  fields: Float64Array[],
): (x: number, y: number) => number[] {
  const [width, height] = cellSize(grid);
  const [columns, rows] = grid.cells;
  const places = gaussPoints([1, 1]).map((point) => point.map((value) => (1 + value) / 2));
  const basis = new Float64Array(6).fill(1);

  return (x, y) => {
    const [u, v] = [x / width, y / height];
    const normal = [0, 1, 2, 3, 4, 5].map(() => [0, 0, 0, 0, 0, 0]);
    const moments = fields.map(() => [0, 0, 0, 0, 0, 0]);
    let count = 0;
    const [left, bottom] = [u, v].map((place) => Math.max(0, Math.floor(place - RADIUS)));
    for (let row = bottom; row < Math.min(rows, v + RADIUS); row++) {
      for (let column = left; column < Math.min(columns, u + RADIUS); column++) {
        const cell = row * columns + column;
        for (let point = 0; areas[cell] > 0 && point < 4; point++) {
          const dx = (basis[1] = column + places[point][0] - u);
          const dy = (basis[2] = row + places[point][1] - v);
          if (dx * dx + dy * dy > RADIUS ** 2) continue;
          basis[3] = dx * dx;
          basis[4] = dx * dy;
          basis[5] = dy * dy;
          const weight = areas[cell] ** 2 / (dx * dx + dy * dy + 1e-4);
          for (let i = 0; i < 6; i++) {
            for (let j = 0; j < 6; j++) normal[i][j] += weight * basis[i] * basis[j];
            for (let f = 0; f < fields.length; f++)
              moments[f][i] += weight * basis[i] * fields[f][4 * cell + point];
          }
          count++;
        }
      }
    }
    const total = normal[0][0];
    if (count < LEAST_SAMPLES || total < 1e-20) return moments.map(([sum]) => sum / total || 0);
    // Samples in one or two lines leave some terms open. A small ridge term sets those to zero.
    for (let i = 1; i < 6; i++) normal[i][i] += RIDGE * total;
    const influence = solveSmall(normal, [1, 0, 0, 0, 0, 0]);
    return moments.map((moment) => moment.reduce((sum, value, i) => sum + value * influence[i], 0));
  };
}
