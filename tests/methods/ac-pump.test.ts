import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { withChanges } from '../../src/core/paths.ts';
import { overCells } from '../../src/fem/elements/quadrature.ts';
import { encode, optimize, parseProblem, presets } from '../../src/index.ts';
import { readContents } from '../../src/io/import/contents.ts';
import { formatLink, parseLink } from '../../src/io/link.ts';
import { Workspace } from '../../src/linalg/workspace.ts';
import { DesignSpace } from '../../src/methods/ac-pump/design.ts';
import * as layer from '../../src/methods/ac-pump/gouy-chapman.ts';
import { applied, derivativeRows, phaseOf } from '../../src/methods/ac-pump/harmonics.ts';
import { layoutOf } from '../../src/methods/ac-pump/layouts.ts';
import { LinearPump } from '../../src/methods/ac-pump/linear-pump.ts';
import { spectrumOf } from '../../src/methods/ac-pump/spectrum.ts';
import { viewsOf } from '../../src/methods/registry.ts';
import { StoredRun } from '../../src/run/stored-run.ts';
import { Standby } from '../../src/ui/state/standby.ts';
import {
  expectArraysClose,
  expectRelative,
  expectTrueGradient,
  holds,
  randomArray,
} from '../support/numbers.ts';

const coarse = (name, changes = {}) =>
  parseProblem(withChanges(presets[`ac-pump-${name}`], { 'domain.cells': [2, 3], ...changes }));

const reaction = { enabled: true, resistance: 2, secondResistance: 0.5, massTransfer: 0.4 };

describe('gradients', () => {
  test.each([
    ['planar', { reaction, stern: 0.3 }],
    ['coating', { stern: 0.3 }],
    ['two-level', {}],
    ['groove', {}],
  ])('of %s, by the design and the frequency', { tags: ['slow'] }, (name, changes) =>
    Workspace.lend((workspace) => {
      const space = new DesignSpace(coarse(name, changes));
      const velocity = (shares) => {
        const { value, gradient } = space.analyse(workspace, shares);
        return { value, pullback: (weight) => gradient().map((derivative) => weight * derivative) };
      };
      expectTrueGradient(velocity, randomArray(space.variables.length, 5, 0.2, 0.6));
    }),
  );

  test('of a free outline, in a mesh whose other points stay', { tags: ['slow'] }, () =>
    Workspace.lend((workspace) => {
      const layout = layoutOf(coarse('free', { 'outline.segments': 8, 'domain.cells': [3, 3] }));
      const start = randomArray(7, 2, -5, 5);
      const array = layout.build([...start]);
      const velocity = (bends) => {
        const { mesh } = layout.build([...bends]);
        const points = array.mesh.points.slice();
        mesh.boundaries.first.forEach(([point], k) =>
          points.set(
            mesh.points.subarray(2 * point, 2 * point + 2),
            2 * array.mesh.boundaries.first[k][0],
          ),
        );
        const pump = new LinearPump({ ...array, mesh: { ...array.mesh, points } }, 0.8);
        const differentiate = pump.solve(workspace);
        const pullback = (weight) =>
          layout
            .pullback([...bends], array, differentiate())
            .map((derivative) => weight * derivative);
        return { value: pump.velocity(), pullback };
      };
      expectTrueGradient(velocity, start);
    }),
  );
});

test('a groove of any size has upright cells that fill the channel', { tags: ['slow'] }, () => {
  const layout = layoutOf(coarse('groove'));
  const size = fc.double({ min: 0.1, max: 3, noNaN: true });
  holds(
    fc.property(fc.tuple(size, size, size, size, size), (sizes) => {
      const [width, secondWidth, gap, rise, depth] = sizes;
      const weights = overCells(layout.build(sizes).mesh).geometry.filter((_, k) => k % 5 === 2);
      expect(Math.min(...weights)).toBeGreaterThan(0);
      // Three corners are rounded off, each by a chain of four chords.
      const area = 40 * (width + secondWidth + gap) - width * rise + secondWidth * depth;
      const cut = (weights.reduce((sum, weight) => sum + weight) - area) / (3 * 0.02 ** 2);
      expect(cut).toBeGreaterThan(1 - Math.PI / 4);
      expect(cut).toBeLessThan(0.25);
    }),
    15,
  );
});

test.each([
  ['planar', { reaction, stern: 0.5, 'domain.cells': [10, 6] }],
  ['two-level', {}],
  ['step', {}],
])('the chart of %s agrees with a solve at each frequency', { tags: ['slow'] }, (name, changes) =>
  Workspace.lend((workspace) => {
    const omegas = [0.01, 1.3, 100];
    const pumps = omegas.map((frequency) => {
      const space = new DesignSpace(coarse(name, { ...changes, frequency, optimize: 'nothing' }));
      return space.analyse(workspace, space.first()).pump;
    });
    const spectrum = spectrumOf(workspace, pumps[1], omegas);
    expectArraysClose(
      spectrum.map(({ velocity }) => velocity),
      pumps.map((pump) => pump.velocity()),
      1e-3,
    );
    spectrum.forEach(({ admittance }, k) =>
      expectArraysClose(admittance, pumps[k].admittance(), 1e-3),
    );
  }),
);

describe('the nonlinear double layer', () => {
  const halfIntegral = derivativeRows(16, -0.5);
  const charges = randomArray(16, 3, -6, 6);
  const currentOf = (values) => layer.faradaicCurrent(values, 0.3, reaction, 0.7, halfIntegral);

  test('half an integral delays a wave by an eighth of its period', () => {
    const wave = (shift) => charges.map((_, k) => Math.cos(3 * phaseOf(k, 16) + shift));
    const expected = wave(-Math.PI / 4).map((value) => value / Math.sqrt(3));
    expectArraysClose(applied(halfIntegral, wave(0)), expected, 1e-12);
  });

  test('its current obeys Butler and Volmer, and has the right derivative', () => {
    const { values, vary } = currentOf(charges);
    const used = applied(halfIntegral, values).map((value) => (0.2 * value) / Math.sqrt(0.7));
    const law = charges.map((charge, k) => {
      const push = Math.exp(layer.dropOf(charge, 0.3) / 2);
      return (
        (Math.exp(-layer.zetaOf(charge) / 2) * ((1 - used[k]) * push - (1 + used[k]) / push)) / 2
      );
    });
    expectArraysClose(values, law, 1e-12);

    const change = randomArray(16, 8, -1, 1);
    const [more, less] = [1e-6, -1e-6].map(
      (step) => currentOf(charges.map((charge, k) => charge + step * change[k])).values,
    );
    const differences = more.map((value, k) => (value - less[k]) / 2e-6);
    expectArraysClose(vary(change), differences, 1e-6);
  });

  test('its energy is the integral of ζ over the drop', () => {
    for (const charge of charges) {
      const [energy, drop] = [layer.energyOf, layer.dropOf].map(
        (of) => of(charge + 1e-5, 0.3) - of(charge - 1e-5, 0.3),
      );
      expectRelative(energy / drop, layer.zetaOf(charge), 1e-6);
    }
  });

  test(
    'at a low voltage its whole curve and its potential are the linear ones',
    { tags: ['full'] },
    async () => {
      const problem = coarse('nonlinear', { voltage: 0.01, instants: 8, 'domain.cells': [6, 6] });
      const nonlinear = await optimize(problem);
      const linear = await optimize({ ...problem, model: 'linear' });
      for (const name of ['potential', 'potentialImaginary', 'stream'])
        expectArraysClose(nonlinear.fields[name].data, linear.fields[name].data, 1e-3);
      const { frequency, velocity } = (
        await optimize({ ...problem, model: 'linear', optimize: 'frequency' })
      ).metrics;
      expectRelative(nonlinear.metrics.peakVelocity, velocity, 0.05);
      expectRelative(nonlinear.metrics.peakFrequency, frequency, 0.26);
    },
  );
});

test(
  'at a low voltage both models of the 1D cell are an RC circuit',
  { tags: ['slow'] },
  async () => {
    const changes = { voltage: 0.01, instants: 32, debyeLength: 1e-4, 'domain.cells': [2, 12] };
    const { metrics } = await optimize(coarse('cell', changes));
    // ζ = V₀ / |1 + δ + iω|, seen at the nearest instant.
    for (const zeta of [metrics.peakZeta, metrics.fullPeakZeta])
      expectRelative(zeta, 0.01 / Math.hypot(2, 1), 0.005);
  },
);

test(
  'at a high voltage they agree to about √ε, and better outside the Debye layer',
  { tags: ['slow'] },
  async () => {
    const changes = { frequency: 2, instants: 64, 'domain.cells': [2, 10] };
    const { metrics } = await optimize(coarse('cell', changes));
    expectRelative(metrics.fullPeakZeta, metrics.peakZeta, 0.01);
    expect(metrics.saltError).toBeLessThan(Math.sqrt(0.001) / 2);
    expect(metrics.layerError).toBeGreaterThan(metrics.saltError);
  },
);

test.each([
  ['step', { model: 'weakly-nonlinear' }, 'planar layout alone'],
  ['coating', { reaction }, 'Only the planar layout'],
  ['groove', { height: 2 }, 'channel height of 11'],
  ['planar', { 'domain.cells': [1, 80] }, 'from 2 to 40'],
])('%s refuses %j', (name, changes, message) =>
  expect(optimize(coarse(name, changes))).rejects.toThrow(message),
);

test.each([
  ['coating', {}],
  ['free', { 'outline.segments': 20, 'domain.cells': [4, 4] }],
  ['reactions', { plot: 'impedance' }],
  ['cell', { instants: 16, voltage: 5, 'domain.cells': [2, 6] }],
])(
  '%s goes through a link and every view, and on from its result',
  { tags: ['full'] },
  async (name, changes) => {
    const result = await optimize(coarse(name, { ...changes, 'stop.maxIterations': 3 }));
    const { problem } = result;
    expect(parseLink(formatLink({ problem })).problem).toEqual(problem);
    const reopened = readContents(await encode(result, 'json')).result;
    expect(JSON.stringify(reopened)).toBe(JSON.stringify(result));
    const { frame } = new StoredRun(problem, { result: reopened });
    for (const stored of Object.keys(result.fields))
      expect([...frame.fields[stored]().data]).toEqual(reopened.fields[stored].data);

    const pictures = new Set();
    for (const { id } of viewsOf(problem))
      pictures.add((await encode(result, 'png', { view: id, width: 120 })).join());
    expect(pictures.size).toBe(viewsOf(problem).length);

    // The cell designs nothing to go on from.
    if (name === 'cell') return;
    const resumed = await optimize(withChanges(problem, { 'stop.maxIterations': 1 }), {
      start: result,
    });
    expectRelative(resumed.objective, result.objective, 1e-9);
  },
);

test(
  'the page’s copy of a slow run keeps a design that has no density',
  { tags: ['slow'] },
  async () => {
    const result = await optimize(coarse('planar', { 'stop.maxIterations': 1 }));
    const standby = new Standby();
    standby.note(result);
    for (const sample of [await standby.capture(), await standby.recall(1)])
      expectArraysClose(sample.fields.speed.data, result.fields.speed.data, 1e-6);
  },
);
