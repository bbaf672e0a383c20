// One tensor-product patch of B-splines or NURBS, which is both the geometry and the space of dofs.
import { cached } from '../../core/memo.ts';
import { ARC, boxChart, centresOf, ringChart, type Chart } from '../../geometry/chart.ts';
import { connect, type Connectivity } from '../../linalg/connectivity.ts';
import { nodesAlong, numberOf, placesAmong, type Grid, type Vector } from '../../mesh/grid.ts';
import { plus } from '../../mesh/vectors.ts';
import type { CellTable } from './cell-table.ts';
import { gaussRule, SplineAxis } from './spline-axis.ts';
import { tabulateSpan, tensorProduct } from './spline-table.ts';

const LINE = [0, 1, 0];

/** The domain's cells are its spans, and its control points are its nodes. */
export class SplinePatch {
  readonly axes: SplineAxis[];
  readonly chart: Chart;
  /** Control points along each axis. */
  readonly counts: Vector;
  readonly net: Vector[];
  /** The points of the patch that the control points stand for: their Greville places. */
  readonly anchors: Vector[];
  readonly connectivity: Connectivity;
  /** The patch's length along each of its axes, through its middle. */
  readonly lengths: Vector;
  private readonly known = new Map<number, CellTable[]>();

  /** With a bore, which is the inner radius over the outer, it is a quarter ring. */
  constructor(
    readonly grid: Grid,
    readonly degree: number,
    readonly bore?: number,
  ) {
    const { cells, size } = grid;
    this.axes = cells.map(
      (spans, axis) => new SplineAxis(degree, spans, bore && axis === 0 ? ARC.weight : undefined),
    );
    this.chart = bore ? ringChart(size, bore) : boxChart(size);
    this.counts = this.axes.map(({ count }) => count);
    const radius = (size[0] + size[1]) / 2;
    this.lengths = bore ? [(Math.PI * radius * (1 + bore)) / 4, radius * (1 - bore)] : size;

    const greville = this.axes.map((axis) => axis.coefficientsOf(LINE));
    const places = placesAmong(this.counts);
    const arc = [ARC.x, ARC.y].map((polynomial) =>
      bore ? this.axes[0].coefficientsOf(polynomial) : [],
    );
    this.anchors = places.map((place) =>
      this.chart.forward(place.map((i, axis) => greville[axis][i])),
    );
    this.net = !bore
      ? this.anchors
      : places.map(([i, j]) =>
          size.map(
            (side, axis) =>
              (side * (bore + greville[1][j] * (1 - bore)) * arc[axis][i]) /
              this.axes[0].weights[i],
          ),
        );

    const spans = placesAmong(cells);
    const local = placesAmong(cells.map(() => degree + 1));
    this.connectivity = connect(
      places.length,
      spans.map((span) => local.map((step) => numberOf(this.counts, plus(span, step)))),
      cells.map((_, axis) => Float64Array.from(spans, (span) => span[axis])),
    );
  }

  nodesOf(cell: number): Int32Array {
    const { cellStart, cellNodes } = this.connectivity;
    return cellNodes.subarray(cellStart[cell], cellStart[cell + 1]);
  }

  /** Each span's table, at so many Gauss points each way. On a straight patch, spans that are alike share one. */
  tables(points = this.degree + 1): CellTable[] {
    const { cells } = this.grid;
    const alike = new Map<string, CellTable>();
    return cached(this.known, points, () =>
      placesAmong(cells).map((span, cell) => {
        const fromEnds = span.map((i, axis) =>
          [i, cells[axis] - 1 - i].map((gap) => Math.min(gap, this.degree)),
        );
        const key = (this.bore ? span : fromEnds).join();
        const net = Array.from(this.nodesOf(cell), (node) => this.net[node]);
        return cached(alike, key, () => tabulateSpan(this.axes, span, net, gaussRule(points)));
      }),
    );
  }

  centres(): Vector[] {
    return centresOf(this.chart, this.grid.cells);
  }

  /** The control points whose functions live at a place of the grid, with their values there. */
  shapesAt(shares: Vector): { nodes: Int32Array; values: number[] } {
    const along = this.axes.map((axis, k) => axis.shapesAt(shares[k])[0]);
    const span = this.axes.map((axis, k) => axis.spanOf(shares[k]));
    return {
      nodes: this.nodesOf(numberOf(this.grid.cells, span)),
      values: tensorProduct(along),
    };
  }

  /** A field's values where the knot lines cross. Control values themselves are those of no point. */
  atKnots(control: Float64Array): Float64Array {
    const components = control.length / this.net.length;
    const { cells } = this.grid;
    const along = this.axes.map((axis) =>
      Array.from(
        { length: axis.spans + 1 },
        (_, knot) => axis.shapesAt(knot / axis.spans, Math.min(knot, axis.spans - 1))[0],
      ),
    );
    const knots = placesAmong(nodesAlong(this.grid));
    const values = new Float64Array(components * knots.length);
    knots.forEach((knot, index) => {
      const span = knot.map((i, axis) => Math.min(i, cells[axis] - 1));
      const nodes = this.nodesOf(numberOf(cells, span));
      tensorProduct(knot.map((i, axis) => along[axis][i])).forEach((shape, a) => {
        for (let c = 0; c < components; c++)
          values[components * index + c] += shape * control[components * nodes[a] + c];
      });
    });
    return values;
  }
}
