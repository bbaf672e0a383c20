// From a reference cell to a cell of a mesh.
import type { Vector } from '../../mesh/grid.ts';
import type { Mesh } from '../../mesh/mesh.ts';

/** x = a + b ξ + c η + d ξ η, with d = 0 for a triangle. One map is moved from cell to cell and from point to point. */
export class CellMap {
  x = 0;
  y = 0;
  /** ∂x/∂ξ, ∂x/∂η, ∂y/∂ξ and ∂y/∂η. */
  xXi = 0;
  xEta = 0;
  yXi = 0;
  yEta = 0;
  determinant = 0;

  constructor(private readonly mesh: Pick<Mesh, 'points' | 'cells' | 'corners'>) {}

  moveTo(cell: number, xi: number, eta: number): this {
    const { points, cells, corners } = this.mesh;
    const origin = 2 * cells[corners * cell];
    const right = 2 * cells[corners * cell + 1];
    const far = 2 * cells[corners * cell + 2];
    const up = 2 * cells[corners * cell + corners - 1];
    const twist = corners - 3;
    const xTwist = twist * (points[origin] - points[right] + points[far] - points[up]);
    const yTwist =
      twist * (points[origin + 1] - points[right + 1] + points[far + 1] - points[up + 1]);
    this.xXi = points[right] - points[origin] + xTwist * eta;
    this.yXi = points[right + 1] - points[origin + 1] + yTwist * eta;
    this.xEta = points[up] - points[origin] + xTwist * xi;
    this.yEta = points[up + 1] - points[origin + 1] + yTwist * xi;
    this.x = points[origin] + this.xXi * xi + (points[up] - points[origin]) * eta;
    this.y = points[origin + 1] + this.yXi * xi + (points[up + 1] - points[origin + 1]) * eta;
    this.determinant = this.xXi * this.yEta - this.xEta * this.yXi;
    return this;
  }

  /** The ξ and η of a point, by Newton's method: one step for a triangle or a parallelogram. */
  inverse(cell: number, [x, y]: Vector): Vector {
    let [xi, eta] = [0.5, 0.5];
    for (let step = 0; step < (this.mesh.corners === 3 ? 1 : 6); step++) {
      this.moveTo(cell, xi, eta);
      xi += (this.yEta * (x - this.x) - this.xEta * (y - this.y)) / this.determinant;
      eta += (this.xXi * (y - this.y) - this.yXi * (x - this.x)) / this.determinant;
    }
    return [xi, eta];
  }
}
