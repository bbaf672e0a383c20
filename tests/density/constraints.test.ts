// Limits, symmetry, making, weight and vibration, each judged by code that shares nothing with them.
import { describe, expect, test } from 'vitest';
import { withChanges } from '../../src/core/paths.ts';
import { encode, optimize, parseProblem, presets } from '../../src/index.ts';
import { readContents } from '../../src/io/import/contents.ts';
import { StoredRun } from '../../src/run/stored-run.ts';
import { expectRelative } from '../support/numbers.ts';

const run = (name, changes = {}) => optimize(withChanges(presets[name], changes));
const COARSE_BEAM = { 'domain.cells': [48, 16], 'filter.radius': 5 };
const BLOCK = {
  domain: { cells: [12, 6, 6] },
  supports: [
    {
      at: {
        box: [
          [0, 0, 0],
          [0, 6, 6],
        ],
      },
      fix: ['x', 'y', 'z'],
    },
  ],
  loads: [
    {
      at: {
        box: [
          [12, 2, 4],
          [12, 4, 6],
        ],
      },
      force: [0, -1, 0],
    },
  ],
  volumeFraction: 0.35,
  filter: { radius: 1.5 },
  continuation: { every: 10 },
  stop: { stall: 0.01 },
};

/** The density by x, y and z, and 0 outside. */
function reader({ fields: { density } }) {
  const [columns, rows, layers = 1] = density.shape.toReversed();
  const inside = (x, y, z) => x >= 0 && y >= 0 && z >= 0 && x < columns && y < rows && z < layers;
  const at = (x, y, z = 0) => (inside(x, y, z) ? density.data[(z * rows + y) * columns + x] : 0);
  const places = density.data.map((_, k) => [
    k % columns,
    Math.floor(k / columns) % rows,
    Math.floor(k / columns / rows),
  ]);
  const solid = (...place) => at(...place) > 0.5;
  return { at, solid, places, solids: places.filter((place) => solid(...place)) };
}

function unsupported(result) {
  const { solid, solids } = reader(result);
  const around = [
    [0, 0],
    [1, 0],
    [-1, 0],
    [0, 1],
    [0, -1],
  ];
  return solids.filter(([x, y, z]) => y > 0 && !around.some(([a, b]) => solid(x + a, y - 1, z + b)))
    .length;
}

/** The largest √ρ σ, from the displacements, in plane stress with E = 1 and ν = 0.3. */
function peakStress(result) {
  const { problem, fields } = result;
  const u = new StoredRun(problem, { result }).frame.fields.displacement().data;
  const [columns] = problem.domain.cells;
  const side = problem.domain.size[0] / columns;
  const stresses = fields.density.data.map((rho, cell) => {
    const node = cell + Math.floor(cell / columns);
    const [[ux, uy], [vx, vy]] = [0, 1].map((axis) => {
      const [a, b, c, d] = [0, 1, columns + 1, columns + 2].map((k) => u[2 * (node + k) + axis]);
      return [(b - a + d - c) / 2 / side, (c - a + d - b) / 2 / side];
    });
    const [sx, sy, tau] = [(ux + 0.3 * vy) / 0.91, (vy + 0.3 * ux) / 0.91, (uy + vx) / 2.6];
    return rho < 0.01 ? 0 : Math.sqrt(rho * (sx * sx + sy * sy - sx * sy + 3 * tau * tau));
  });
  return Math.max(...stresses);
}

describe('a stress limit on the L-bracket', () => {
  test.each([50, 70].flatMap((cells) => [0.4, 0.55, 0.7].map((limit) => [cells, limit])))(
    'at %i cells, holds %f and rounds the corner',
    { tags: ['full'] },
    async (cells, limit) => {
      const result = await run('l-bracket-stress', {
        'domain.cells': [cells, cells],
        'limits.stress': limit,
      });
      expect(result.status).toBe('converged');
      expectRelative(peakStress(result), limit, 0.02);
      // A sharp corner is solid along both edges of the void. Here the lower one is left.
      const [{ solid }, corner] = [reader(result), 0.4 * cells];
      expect(solid(corner + 3, corner - 1)).toBe(false);
    },
  );

  test(
    'ends as infeasible with too little material, and says where and by how much',
    { tags: ['full'] },
    async () => {
      const { status, warnings, metrics } = await run('l-bracket-stress', {
        'domain.cells': [30, 30],
        minimize: 'compliance',
        volumeFraction: 0.12,
      });
      expect(status).toBe('infeasible');
      expect(warnings[0]).toMatch(
        /The stress at \(.*\) is .*, which is \d+ % over the limit of 0.4\. .*more material/,
      );
      expect(metrics.volume).toBeLessThan(0.121);
    },
  );
});

test(
  'of two deflection limits, the one that cannot be met is named',
  { tags: ['slow'] },
  async () => {
    const loose = { at: { point: [60, 0] }, direction: [0, -1], max: 1000 };
    const { status, warnings } = await run('beam-deflection', {
      ...COARSE_BEAM,
      'limits.displacement': [loose, { ...loose, at: { point: [0, 40] }, max: 100 }],
    });
    expect(status).toBe('infeasible');
    expect(warnings[0]).toMatch(
      /deflection limit 2 moves by 12\d.*, which is 2\d % over the limit of 100/,
    );
    expect(warnings[0]).not.toContain('limit 1 ');
  },
);

test('suitable settings are chosen if none are given, and replaced with a word if others are', async () => {
  const { optimizer, filter, projection } = parseProblem({
    ...BLOCK,
    minimize: 'volume',
    limits: { stress: 1 },
  });
  expect([optimizer.type, filter.type, projection.type]).toEqual(['mma', 'density', 'tanh']);
  expect(parseProblem(BLOCK).optimizer.type).toBe('oc');
  const { warnings } = await run('mbb-classic', { robust: true, 'stop.maxIterations': 1 });
  expect(warnings[0]).toContain('need the density filter, a projection and MMA');
});

test(
  'mirrors and bays hold under an unsymmetric load, with any filter',
  { tags: ['slow'] },
  async () => {
    for (const type of ['sensitivity', 'density']) {
      const result = await run('cantilever-mirrored', {
        'domain.cells': [36, 18],
        filter: { type, radius: 6 },
        'repeat.bays': 3,
        'stop.maxIterations': 40,
      });
      const { at, places } = reader(result);
      expect(places.filter(([x, y]) => at(x, y) !== at(x % 12, 17 - y))).toEqual([]);
      expect(result.objective).toBeLessThan(0.7 * result.history[0].objective);
    }
  },
);

test('a constant section is constant', { tags: ['slow'] }, async () => {
  const result = await optimize({ ...BLOCK, extrude: 'z' });
  const { at, places } = reader(result);
  expect(places.filter(([x, y, z]) => at(x, y, z) !== at(x, y, 0))).toEqual([]);
  expect(result.objective).toBeLessThan(0.7 * result.history[0].objective);
});

describe('a printed design has no unsupported cell', () => {
  test('in 2D, where a free one has many', { tags: ['full'] }, async () => {
    const [free, printed] = [
      await run('beam-printed', { ...COARSE_BEAM, overhang: 'none' }),
      await run('beam-printed', COARSE_BEAM),
    ];
    expect(unsupported(free)).toBeGreaterThan(5);
    expect([printed.status, unsupported(printed)]).toEqual(['converged', 0]);
    expect(printed.objective).toBeLessThan(1.3 * free.objective);
  });

  test('not even under a deck that is kept solid', { tags: ['slow'] }, async () => {
    const result = await run('bridge', {
      'domain.cells': [48, 18],
      'filter.radius': 6,
      overhang: 'up',
    });
    expect([result.status, unsupported(result)]).toEqual(['converged', 0]);
  });

  test('in 3D, and mirrored too', { tags: ['full'] }, async () => {
    const result = await optimize({ ...BLOCK, overhang: 'up', symmetry: ['z'] });
    expect(reader(result).solids.length).toBeGreaterThan(120);
    expect(unsupported(result)).toBe(0);
  });

  test('in a robust heat sink', { tags: ['full'] }, async () => {
    const result = await run('heat-sink', {
      'domain.cells': [24, 24],
      'filter.radius': 7,
      overhang: 'up',
      robust: true,
    });
    expect(reader(result).solids.length).toBeGreaterThan(150);
    expect(unsupported(result)).toBe(0);
  });
});

test.each([
  ['front', (z) => z - 1],
  ['z', (z) => (z < 2 ? z + 1 : z > 3 ? z - 1 : -1)],
])('a part whose mould is drawn %s has no undercut', { tags: ['full'] }, async (draw, behind) => {
  const { solid, solids } = reader(await optimize({ ...BLOCK, draw }));
  expect(solids.length).toBeGreaterThan(120);
  expect(solids.filter(([x, y, z]) => behind(z) >= 0 && !solid(x, y, behind(z)))).toEqual([]);
});

test('a robust inverter has no one-node hinge, and still inverts', { tags: ['full'] }, async () => {
  /** Whether the input reaches the output and the clamp by a path that is two cells of full solid wide. */
  function isWhole(result) {
    const { at } = reader(result);
    const isBlock = (x, y) =>
      Math.min(at(x, y), at(x + 1, y), at(x, y + 1), at(x + 1, y + 1)) > 0.9;
    const reached = new Map([['0,18', [0, 18]]]);
    for (const [x, y] of reached.values())
      for (const next of [
        [x + 1, y],
        [x - 1, y],
        [x, y + 1],
        [x, y - 1],
      ])
        if (isBlock(...next)) reached.set(next.join(), next);
    return reached.has('38,18') && reached.has('0,0');
  }
  const coarse = { 'domain.cells': [40, 20], 'filter.radius': 8 };
  const [plain, robust] = [
    await run('inverter-robust', { ...coarse, robust: false }),
    await run('inverter-robust', coarse),
  ];
  expect([isWhole(plain), isWhole(robust)]).toEqual([false, true]);
  expect(robust.metrics.outputDisplacement).toBeGreaterThan(0.5);
});

test('self-weight leaves no ghosts', { tags: ['full'] }, async () => {
  const { metrics, fields, status } = await run('arch-weight', {
    'domain.cells': [56, 28],
    'filter.radius': 6,
  });
  expect(status).toBe('converged');
  expect(metrics.volume).toBeCloseTo(0.2, 2);
  const faint = fields.density.data.filter((rho) => rho < 0.3).reduce((sum, rho) => sum + rho);
  expect(faint / (0.2 * 56 * 28)).toBeLessThan(0.03);
});

test(
  'the worst load case is better, and the sum worse, than if the sum is minimized',
  { tags: ['slow'] },
  async () => {
    const coarse = { 'domain.cells': [40, 20], filter: { type: 'density', radius: 5 } };
    const [sum, worst] = [
      await run('two-loads-worst', { ...coarse, loadCases: 'sum' }),
      await run('two-loads-worst', coarse),
    ];
    const sumAsWorst = new StoredRun(worst.problem, { density: sum.fields.density }).frame
      .objective;
    expect(worst.objective).toBeLessThan(0.97 * sumAsWorst);
    expect(worst.metrics.compliance).toBeGreaterThan(sum.objective);
    expectRelative(worst.metrics.compliance, 2 * worst.objective, 0.005);
  },
);

test(
  'the frequency rises, its mode lies in the solid, and the result opens and exports',
  { tags: ['full'] },
  async () => {
    const result = await run('beam-frequency', {
      'domain.cells': [50, 10],
      'filter.radius': 5,
      'continuation.every': 15,
    });
    expect(result.objective).toBeLessThan(result.history[0].objective / 1.8);
    expectRelative(result.metrics.frequency, 1 / result.objective, 1e-12);
    const reopened = readContents(await encode(result, 'json')).result;
    const { frame } = new StoredRun(result.problem, { result: reopened });
    expectRelative(frame.objective, result.objective, 1e-3);
    const { data } = frame.fields.mode();
    const sizes = result.fields.density.data.map((_, cell) =>
      Math.abs(data[2 * (cell + Math.floor(cell / 50)) + 1]),
    );
    const inSolid = sizes.filter((_, cell) => result.fields.density.data[cell] > 0.5);
    expect(Math.max(...sizes)).toBeLessThan(1.2 * Math.max(...inSolid));
    expect(new TextDecoder().decode(await encode(result, 'vtu'))).toContain('Name="mode"');
  },
);

test.each([
  [{ minimize: 'volume' }, /Add a limit/],
  [{ overhang: 'front' }, /the problem is 2D/],
  [{ overhang: 'up', symmetry: ['y'] }, /Drop that mirror/],
  [{ draw: 'left', 'repeat.bays': 2 }, /along the bays/],
  [{ overhang: 'up', 'domain.cells': [30, 20] }, /Make them square/],
  [
    { 'limits.displacement': [{ at: { point: [0, 20] }, direction: [0, 0], max: 1 }] },
    /Deflection limit 1 has no direction/,
  ],
  [
    {
      gravity: 1,
      masses: [
        {
          at: {
            box: [
              [70, 0],
              [80, 5],
            ],
          },
          mass: 1,
        },
      ],
    },
    /Mass 1 lies outside/,
  ],
  [
    {
      symmetry: ['x'],
      keep: [
        {
          at: {
            box: [
              [20, 5],
              [25, 8],
            ],
          },
          as: 'solid',
        },
        {
          at: {
            box: [
              [35, 5],
              [40, 8],
            ],
          },
          as: 'void',
        },
      ],
    },
    /image in kept void/,
  ],
])('%j is refused, with the mend', (changes, message) =>
  expect(run('mbb-classic', changes)).rejects.toThrow(message),
);

test('a frequency goes as √(E / density), whatever the thickness', async () => {
  const bare = {
    'domain.cells': [20, 4],
    'filter.radius': 12,
    masses: [],
    'stop.maxIterations': 1,
  };
  const plain = await run('beam-frequency', bare);
  const other = { 'material.young': 18, 'material.density': 2, 'domain.thickness': 7 };
  const { metrics } = await run('beam-frequency', { ...bare, ...other });
  expectRelative(metrics.frequency, 3 * plain.metrics.frequency, 1e-6);
});
