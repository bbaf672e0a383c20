import { describe, expect, test } from 'vitest';
import { dot } from '../../src/core/numbers.ts';
import { chain } from '../../src/core/operation.ts';
import { withChanges } from '../../src/core/paths.ts';
import { tanhProjection } from '../../src/design/projection.ts';
import { surfaceFilter } from '../../src/design/surface-filter.ts';
import { surfaceSpace } from '../../src/fem/elements/surface-space.ts';
import { encode, optimize, parseProblem, presets } from '../../src/index.ts';
import { readContents } from '../../src/io/import/contents.ts';
import { formatLink, parseLink } from '../../src/io/link.ts';
import { Workspace } from '../../src/linalg/workspace.ts';
import { reliefsOn } from '../../src/geometry/relief.ts';
import { nodalAreasOf, placeOfNode, rimOf } from '../../src/mesh/surface-mesh.ts';
import { volumeOf } from '../../src/geometry/surface.ts';
import { cross, inner, plus } from '../../src/mesh/vectors.ts';
import { ball, solidRing } from '../../src/methods/manifold/bodies.ts';
import { Chamber } from '../../src/methods/manifold/chamber.ts';
import { sagOfDisc } from '../../src/methods/manifold/checks.ts';
import { heatPhysics } from '../../src/methods/manifold/heat.ts';
import { pinsOf } from '../../src/methods/manifold/pins.ts';
import { scatteringPhysics } from '../../src/methods/manifold/scattering.ts';
import { physicsOf } from '../../src/methods/manifold/setting.ts';
import { surfaceOf, torusAt } from '../../src/methods/manifold/shapes.ts';
import { viewsOf } from '../../src/methods/registry.ts';
import { edgeMatrix, EDGES } from '../../src/physics/maxwell.ts';
import { StoredRun } from '../../src/run/stored-run.ts';
import { readStl } from '../support/files.ts';
import { expectArraysClose, expectRelative, randomArray } from '../support/numbers.ts';

const total = (values) => values.reduce((sum, value) => sum + value, 0);
const quadratic = (matrix, u) =>
  total(matrix.map((entry, k) => entry * u[k % u.length] * u[Math.floor(k / u.length)]));
const small = (name, count, changes = {}) =>
  parseProblem(
    withChanges(presets[`manifold-${name}`], { 'domain.cells': [count, count, count], ...changes }),
  );

/** Whether the triangles can be turned so that all neighbours agree. */
function isOrientable({ triangles }) {
  const sides = new Map();
  triangles.forEach((a, k) => {
    const b = triangles[k % 3 === 2 ? k - 2 : k + 1];
    const key = [Math.min(a, b), Math.max(a, b)].join();
    sides.set(key, [...(sides.get(key) ?? []), [Math.floor(k / 3), a < b ? 1 : -1]]);
  });
  const pairs = [...sides.values()].filter(({ length }) => length === 2);
  const turns = new Map([[0, 1]]);
  while (turns.size < triangles.length / 3)
    for (const [[a, s], [b, t]] of pairs.flatMap((pair) => [pair, pair.toReversed()]))
      if (turns.has(a) && !turns.has(b)) turns.set(b, -turns.get(a) * s * t);
  return pairs.every(([[a, s], [b, t]]) => turns.get(a) * s === -turns.get(b) * t);
}

describe.each([
  ['sphere', 2, true, false],
  ['torus', 0, true, false],
  ['ring', 0, true, false],
  ['mobius', 0, false, true],
  ['klein', 0, false, false],
])('the %s', (shape, euler, orientable, rimmed) => {
  const surface = surfaceOf(shape, 6);
  const areas = nodalAreasOf(surface);

  test('has its topology', () => {
    const [faces, rim] = [surface.triangles.length / 3, total(rimOf(surface))];
    expect(areas.length - (3 * faces + rim) / 2 + faces).toBe(euler);
    expect([isOrientable(surface), rim > 0]).toEqual([orientable, rimmed]);
  });

  test('is filtered with no loss, whichever way its triangles turn', { tags: ['slow'] }, () =>
    Workspace.lend((workspace) => {
      const design = randomArray(areas.length, 1);
      const coins = randomArray(surface.triangles.length, 2);
      const triangles = surface.triangles.map(
        (_, k) => surface.triangles[coins[k - (k % 3)] < 0.5 ? k : k + 2 - 2 * (k % 3)],
      );
      const [plain, turned] = [surface, { ...surface, triangles }].map(
        (mesh) => surfaceFilter(workspace, surfaceSpace(mesh), areas, 0.2)(design).value,
      );
      expectRelative(dot(areas, plain), dot(areas, design), 1e-10);
      expectArraysClose(turned, plain, 1e-10);
    }),
  );

  test('thickens into a closed body, cut or not', { tags: ['slow'] }, () => {
    const reliefOf = reliefsOn(surface);
    const heights = areas.map(() => 0.01);
    expectRelative(volumeOf(reliefOf(heights, [])), 0.02 * total(areas), 0.05);
    const { points, triangles } = reliefOf(heights, [randomArray(areas.length, 3, -1, 1)]);
    const edges = Array.from(triangles, (a, k) =>
      [a, triangles[k % 3 === 2 ? k - 2 : k + 1]].map((point) =>
        placeOfNode({ points }, point).join(),
      ),
    );
    expect(edges.map((edge) => edge.join()).sort()).toEqual(
      edges.map((edge) => edge.reverse().join()).sort(),
    );
  });
});

test('a torus has its mean curvature', () => {
  const torus = surfaceOf('torus', 6);
  const exact = torus.curvatures.map(
    (_, node) => 2 - 1.25 / Math.hypot(...placeOfNode(torus, node).slice(0, 2)),
  );
  expectArraysClose(torus.curvatures, exact, 1e-5);
});

test('the pins are the paper’s', () => {
  expectArraysClose(
    pinsOf(presets['manifold-ball']).flat().map(Math.abs),
    Array(24).fill(0.5),
    1e-12,
  );
  const paper = [0.85, 0, 0, 0, 1.25, 0.4, -1.65, 0, 0, 0, -1.25, -0.4];
  expectArraysClose(pinsOf(presets['manifold-solid-torus']).flat(), paper, 1e-12);
});

describe('patch tests', () => {
  const derivative = [0.3, -1.1, 0.7];

  test('a triangle in space sees the part of a slope that lies in it', () => {
    const mesh = { points: randomArray(9, 4), triangles: [0, 1, 2] };
    const [a, b, c] = [0, 1, 2].map((node) => placeOfNode(mesh, node));
    const normal = cross(plus(b, a, -1), plus(c, a, -1));
    const along =
      inner(derivative, derivative) - inner(derivative, normal) ** 2 / inner(normal, normal);
    const values = [a, b, c].map((point) => inner(point, derivative));
    expectRelative(
      quadratic(surfaceSpace(mesh).cellMatrices(1, 0)[0], values),
      (along * Math.hypot(...normal)) / 2,
      1e-12,
    );
  });

  test.each([
    ['ball', ball(6), (4 * Math.PI) / 3],
    ['torus', solidRing(torusAt, 10), 2 * Math.PI ** 2 * 1.25 * 0.25],
  ])('the %s’s tetrahedra carry an even slope, and fill it', (_, body, volume) => {
    const { cellNodes } = body.connectivity;
    const flux = new Float64Array(body.volumes.length);
    const field = flux.map((_, node) => inner(placeOfNode(body, node), derivative));
    body.matrices.forEach((matrix, cell) =>
      matrix.forEach(
        (entry, k) =>
          (flux[cellNodes[8 * cell + (k % 8)]] += entry * field[cellNodes[8 * cell + (k >> 3)]]),
      ),
    );
    expectRelative(dot(flux, field), inner(derivative, derivative) * total(body.volumes), 1e-10);
    for (const { nodes } of body.trace) flux[nodes[0]] = 0;
    expect(Math.max(...flux.map(Math.abs))).toBeLessThan(1e-12);
    expectRelative(total(body.volumes), volume, 0.05);
  });

  test('edge elements hold an even field and an even curl', () => {
    const sides = [0.2, 0.3, 0.5];
    const spans = sides.map((side) => ({ length: [side, 0], mass: [5 / 12, 1 / 12] }));
    const circulations = (fieldAt) =>
      EDGES.map(
        ({ axis, corner }) =>
          sides[axis] * fieldAt(corner.with(axis, 0.5).map((share, k) => share * sides[k]))[axis],
      );
    const [[curl], [mass]] = [edgeMatrix(spans, 1, 0), edgeMatrix(spans, 0, 1)];
    expect(
      quadratic(
        curl,
        circulations(([x, y, z]) => [y * z, x * z, x * y]),
      ),
    ).toBeCloseTo(0, 14);
    expectRelative(
      quadratic(
        mass,
        circulations(() => derivative),
      ),
      0.03 * inner(derivative, derivative),
      1e-12,
    );
    expectRelative(
      quadratic(
        curl,
        circulations((point) => cross(derivative, point)),
      ),
      0.12 * inner(derivative, derivative),
      1e-12,
    );
  });
});

test('a dipole among absorbing layers radiates as in open space', { tags: ['slow'] }, () =>
  Workspace.lend((workspace) => {
    const k = 2 * Math.PI;
    const chamber = new Chamber(
      workspace,
      { cells: [18, 7, 6], size: [18 / 18, 7 / 18, 6 / 18] },
      k,
      Array(3).fill('absorbing'),
    );
    const [load, state] = [0, 1].map(() => new Float64Array(chamber.dofCount));
    chamber.send(
      chamber.antennaAt([-1 / 3, 0, 0]),
      [
        [0, 1, 0],
        [0, 0, 0],
      ],
      load,
    );
    chamber.solver.factor();
    chamber.solver.solve(load, state);
    // E = (1 − i / kr − 1 / (kr)²) e^{−ikr} / 4πr, broadside.
    const r = 2 / 3;
    const [a, b, cos, sin] = [1 - 1 / (k * r) ** 2, -1 / (k * r), Math.cos(k * r), Math.sin(k * r)];
    const exact = [a * cos + b * sin, b * cos - a * sin].map((part) => part / (4 * Math.PI * r));
    expectArraysClose(
      chamber.receive(chamber.antennaAt([1 / 3, 0, 0]), state).map(([, y]) => y),
      exact,
      0.05,
    );
  }),
);

test('two faint sheets a quarter wave apart scatter forwards, and not back', () =>
  Workspace.lend((workspace) => {
    const square = (z) => [-1, -1, z, 1, -1, z, 1, 1, z, -1, 1, z].map((end) => end / 40);
    const { respond } = scatteringPhysics(
      {
        surface: {
          points: [-5, 5].flatMap(square),
          triangles: [0, 4].flatMap((first) => [0, 1, 2, 0, 2, 3].map((node) => first + node)),
        },
        block: { cells: [1, 1, 20], size: [0.05, 0.05, 0.5] },
        ...{ wavelength: 1, polarization: 'x', loss: 0 },
        walls: ['electric', 'magnetic', 'absorbing'],
      },
      workspace,
    );
    // Each scatters α / 2k of the wave, which travels along +z.
    const { data } = respond(new Float64Array(8).fill(0.1)).fields.scattered();
    expectRelative(data[4], 0.1 / (2 * Math.PI), 0.03);
    expect(data[0]).toBeLessThan(0.03 * data[4]);
  }));

test('the ball’s error falls with the square of the spacing', { tags: ['slow'] }, () => {
  const [coarse, fine] = [6, 12].map((count) =>
    Workspace.lend((workspace) => {
      const body = ball(count);
      const physics = heatPhysics({ body, pinned: [], measure: 'body' }, workspace);
      return physics.respond(new Float64Array(body.trace.length).fill(1)).value - 0.145527;
    }),
  );
  expectRelative(coarse / fine, 4, 0.15);
});

test('on the unit sphere a tension of 1 turns the load round, and leaves the bulge as it is', () => {
  const [curved, plain] = [true, false].map((curvature) =>
    Workspace.lend((workspace) => {
      const problem = small('sphere', 4, { wetting: { tension: 1, curvature } });
      const { surface, respond } = physicsOf(problem, workspace);
      return respond(nodalAreasOf(surface).fill(0.1)).value;
    }),
  );
  expectRelative(curved, plain, 1e-9);
});

test('a liquid that no curvature can carry is said to burst', { tags: ['slow'] }, () => {
  expect(sagOfDisc(0.9).fault).toBeUndefined();
  expect(sagOfDisc(1.2).fault).toMatch(/bursts/);
});

test.each([
  ['torus', { 'pins.radius': 0.3 }],
  ['ball', { 'heat.convexity': 0.001 }],
  ['klein', { 'heat.convexity': 0.001 }],
  ['antenna-mobius', { 'wave.wavelength': 5, 'wave.polarization': 'circular' }],
])(
  'the gradient of %s is true, through filter and projection',
  { tags: ['slow'] },
  (name, changes) =>
    Workspace.lend((workspace) => {
      const { surface, elements, respond } = physicsOf(small(name, 6, changes), workspace);
      const areas = nodalAreasOf(surface);
      const toOpen = chain(
        surfaceFilter(workspace, elements, areas, 0.15),
        tanhProjection(areas.length, 4, 0.5),
      );
      const objective = chain(toOpen, respond);
      const design = randomArray(areas.length, 5, 0.2, 0.9);
      const gradient = objective(design).pullback(1).slice();
      for (const seed of [6, 7, 8]) {
        const way = randomArray(areas.length, seed, -1, 1);
        const at = (step) => objective(design.map((value, node) => value + step * way[node])).value;
        expectRelative(dot(gradient, way), (at(1e-4) - at(-1e-4)) / 2e-4, 1e-5);
      }
    }),
);

test(
  'a ball’s sink turns crisp, holds its area and keeps away from the cold points',
  { tags: ['full'] },
  async () => {
    const { metrics, fields, problem } = await optimize(small('ball', 14));
    expect(metrics.greyness).toBeLessThan(0.05);
    expect(Math.abs(metrics.openFraction - 0.75)).toBeLessThanOrEqual(1e-3);
    const overPins = fields.pattern.data.filter((_, node) =>
      pinsOf(problem).some(
        (pin) => inner(pin, placeOfNode({ points: fields.nodes.data }, node)) > 0.85,
      ),
    );
    expect(overPins.length).toBeGreaterThan(7);
    expect(Math.max(...overPins)).toBeLessThan(0.1);
  },
);

test.each([
  ['sphere', {}],
  ['solid-torus', {}],
  ['antenna-mobius', { 'wave.wavelength': 5, 'wave.convexity': 0.01 }],
])(
  '%s goes through a link, every view and every file',
  { tags: ['full'] },
  async (name, changes) => {
    const result = await optimize(small(name, 6, { 'stop.maxIterations': 8, ...changes }));
    const { problem } = result;
    expect(parseLink(formatLink({ problem })).problem).toEqual(problem);
    const reopened = readContents(await encode(result, 'json')).result;
    expect(reopened).toEqual(result);
    expect([...new StoredRun(problem, { result: reopened }).frame.fields.pattern().data]).toEqual(
      result.fields.pattern.data,
    );
    const pictures = new Set();
    for (const { id } of viewsOf(problem))
      pictures.add((await encode(result, 'png', { view: id, width: 80 })).join());
    expect(pictures.size).toBe(viewsOf(problem).length);
    const text = async (format) => new TextDecoder().decode(await encode(result, format));
    expect(await text('csv')).toMatch(/^x,y,z,pattern\n/);
    expect(await text('vtu')).toContain(`NumberOfCells="${result.fields.cells.shape[0]}"`);
    expect(readStl(await encode(result, 'stl', { level: 0.3 })).volume).toBeGreaterThan(0);
    await expect(encode(result, 'svg')).rejects.toThrow(/only a plane/);

    const { history, steered } = await optimize(result, { start: result });
    expect(steered).toBe(true);
    expect(history[0].objective).not.toBe(result.history[0].objective);
    await expect(optimize(presets['mbb-classic'], { start: result })).rejects.toThrow(
      /no density on a grid/,
    );
  },
);

test.each([
  [small('antenna', 8, { 'wave.wavelength': 0.5 }), /cannot carry a wave/],
  [small('antenna', 40), /Lower it to 36/],
  [small('ball', 6, { 'pins.at': [[3, 0, 0]] }), /lies off this shape/],
])('what cannot be solved says why', (problem, message) =>
  expect(optimize(problem)).rejects.toThrow(message),
);
