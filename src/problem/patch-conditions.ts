// Supports and loads on the control points of a spline patch, which are not points of the body.
import type { Path } from '../core/errors.ts';
import { gaussRule } from '../fem/elements/spline-axis.ts';
import type { SplinePatch } from '../fem/elements/spline-patch.ts';
import { placesAmong, product, type Vector } from '../mesh/grid.ts';
import { boundsOf, regionTest, type Region } from '../mesh/regions.ts';
import { distance } from '../mesh/vectors.ts';
import type { CentreGradients } from '../physics/stress.ts';
import type { Nodes } from './discretization.ts';
import type { IdleKeys } from './idle-keys.ts';
import { missesShape, pointsIn } from './point-selection.ts';
import type { Scene } from './scene.ts';
import { requireHeldAt } from './stability.ts';
import type { Structure } from './structure.ts';

/** Places of the grid, each with its weight in an integral. */
type Samples = [shares: Vector, weight: number][];

/** Gauss points over the part of each span that lies between two shares; or one point, if they are alike. */
function alongAxis(spans: number, from: number, to: number): [number, number][] {
  if (to <= from) return [[from, 1]];
  return placesAmong([spans]).flatMap(([span]) => {
    const [start, end] = [Math.max(from, span / spans), Math.min(to, (span + 1) / spans)];
    return end > start
      ? gaussRule(3).map(([place, weight]): [number, number] => [
          start + place * (end - start),
          weight * (end - start),
        ])
      : [];
  });
}

/** Exact for a point, a line, a face or a block of a straight patch. */
function overBlock({ grid }: SplinePatch, from: Vector, to: Vector): Samples {
  const rules = grid.cells.map((spans, axis) => alongAxis(spans, from[axis], to[axis]));
  return placesAmong(rules.map(({ length }) => length)).map((place) => [
    place.map((k, axis) => rules[axis][k][0]),
    product(place.map((k, axis) => rules[axis][k][1])),
  ]);
}

/** The parts of a plane patch's rim that pass a test. Their ends are found by bisection. */
export function overRim({ chart, grid }: SplinePatch, holds: (point: Vector) => boolean): Samples {
  return [0, 1, 2, 3].flatMap((side) => {
    const at = (t: number): Vector => (side % 2 ? [side >> 1, t] : [t, side >> 1]);
    const inside = (t: number): boolean => holds(chart.forward(at(t)));
    const pieces = 4 * grid.cells[side % 2];
    return placesAmong([pieces]).flatMap(([piece]): Samples => {
      const ends = [piece / pieces, (piece + 1) / pieces];
      const within = ends.map(inside);
      if (!within.includes(true)) return [];
      if (within.includes(false)) {
        let [good, bad] = within[0] ? ends : ends.toReversed();
        for (let step = 0; step < 50; step++) {
          if (inside((good + bad) / 2)) good = (good + bad) / 2;
          else bad = (good + bad) / 2;
        }
        ends[within.indexOf(false)] = good;
      }
      return gaussRule(3).map(([place, weight]) => {
        const t = ends[0] + place * (ends[1] - ends[0]);
        const speed = distance(chart.forward(at(t - 1e-6)), chart.forward(at(t + 1e-6))) / 2e-6;
        return [at(t), weight * (ends[1] - ends[0]) * speed];
      });
    });
  });
}

/** On a ring, a region that reaches the rim loads the rim. Any other is a body force. */
function samplesOf(patch: SplinePatch, at: Region, path: Path): Samples {
  const { chart, grid, bore } = patch;
  const [lower, upper] = boundsOf(at, grid.size);
  const reach = 2 * Math.max(...patch.lengths.map((length, axis) => length / grid.cells[axis]));
  if (at.point ?? (at.box && !bore)) {
    const nearest = chart.forward(chart.inverse(lower));
    const gap = distance(
      nearest,
      nearest.map((value, axis) => Math.max(lower[axis], Math.min(upper[axis], value))),
    );
    if (gap > (bore ? reach : reach / 4)) throw missesShape(path);
    return overBlock(patch, chart.inverse(lower), chart.inverse(upper));
  }
  const holds = regionTest(at, grid.size, 1e-9 * reach);
  const rim = bore ? overRim(patch, holds) : [];
  if (rim.some(([, weight]) => weight > 1e-6 * reach)) return rim;
  const inside = overBlock(
    patch,
    lower.map(() => 0),
    lower.map(() => 1),
  ).filter(([shares]) => holds(chart.forward(shares)));
  if (inside.length === 0) throw missesShape(path);
  // A ring's spans grow with their radius.
  return bore
    ? inside.map(([shares, weight]) => [shares, weight * (bore + shares[1] * (1 - bore))])
    : inside;
}

export function idleSpreads({ loads }: Pick<Structure, 'loads'>): IdleKeys {
  return Object.fromEntries(
    loads.map((_, index) => [`loads.${index}.spread`, 'on a spline, a load is always uniform']),
  );
}

/** A load is F = ∫ R t on the control points. */
export function patchNodes({ domain }: Scene, patch: SplinePatch): Nodes {
  const { anchors, lengths } = patch;
  const spacing = Math.min(...lengths.map((length, axis) => length / domain.cells[axis]));
  return {
    nodeCount: anchors.length,
    select: (at, path) => pointsIn(anchors, spacing, domain.size, at, path),
    spread({ at }, path) {
      const samples = samplesOf(patch, at, path);
      const total = samples.reduce((sum, [, weight]) => sum + weight, 0);
      const shares = new Map<number, number>();
      for (const [place, weight] of samples) {
        const { nodes, values } = patch.shapesAt(place);
        nodes.forEach((node, a) =>
          shares.set(node, (shares.get(node) ?? 0) + (values[a] * weight) / total),
        );
      }
      return { nodes: [...shares.keys()], shares: [...shares.values()] };
    },
    hold(supported) {
      requireHeldAt(domain, anchors, supported);
      return supported;
    },
  };
}

export function patchGradients(patch: SplinePatch): CentreGradients {
  const { connectivity, counts } = patch;
  const tables = patch.tables(1);
  return { connectivity, dimensions: counts.length, of: (cell) => tables[cell].gradients };
}
