// Every shared feature in every density method: it has true gradients and an effect, or is refused with a reason.
// @module-tag slow
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { dot } from '../../src/core/numbers.ts';
import { withChanges } from '../../src/core/paths.ts';
import { designSpace } from '../../src/density/design-space.ts';
import { densityFormulation } from '../../src/density/formulation.ts';
import { parseProblem, presets } from '../../src/index.ts';
import { combine } from '../../src/linalg/dense.ts';
import { Workspace } from '../../src/linalg/workspace.ts';
import { loadEngine, methodNamed, methods } from '../../src/methods/registry.ts';
import { controlsOf } from '../../src/problem/controls.ts';
import { itemKindsOf } from '../../src/problem/items.ts';
import { randomArray } from '../support/numbers.ts';

/** A preset on a few square cells, with true gradients of its own. */
function small(name, cells, changes = {}) {
  const { size } = presets[name].domain;
  const radius = (1.6 * size[0]) / cells;
  return withChanges(presets[name], {
    'domain.cells': size.map((side) => Math.round((cells * side) / size[0])),
    ...('filter' in presets[name] && { 'filter.radius': radius }),
    ...changes,
  });
}

const DENSITY = { 'filter.type': 'density' };
const EXACT = { 'solver.type': 'direct' };
const ONE_STAGE = { 'continuation.penalty': false };

const PROBLEMS = {
  compliance: small('mbb-classic', 12, DENSITY),
  mechanism: small('inverter-classic', 8, { ...DENSITY, ...EXACT }),
  heat: small('heat-classic', 6, DENSITY),
  darcy: small('darcy-arch', 8, { 'permeability.contrast': 0.01 }),
  'three-phase': small('three-phase-dome', 8),
  porous: small('porous-cantilever', 8, { symmetry: [], 'localVolume.fraction': 1 }),
  semdot: small('semdot-cantilever', 8, { sensitivity: 'derivative' }),
  isogeometric: small('isogeometric-cantilever', 8),
  polygonal: small('polygonal-mbb-three', 12, { ...DENSITY, 'mesh.count': 40 }),
  reanalysis: small('reanalysis-cantilever', 12, {
    ...ONE_STAGE,
    reanalysis: { strategy: 'N', newtonTolerance: 1e-11 },
    loadFactor: 0.2,
  }),
  corotational: small('corotational-cantilever', 12, {
    ...ONE_STAGE,
    newtonTolerance: 1e-11,
    loadFactor: 0.2,
  }),
  positioner: small('positioner-stage', 12, { symmetry: [], keep: [] }),
  piezo: small('piezo-beam', 12, { ...DENSITY, 'cell.resolution': 4 }),
  multiscale: small('multiscale-cantilever', 8, {
    symmetry: [],
    'cell.resolution': 5,
    'transient.steps': 6,
  }),
  microstructure: small('microstructure-classic', 6, { ...DENSITY, symmetry: [] }),
  flow: small('flow-bend', 6),
  manifold: withChanges(presets['manifold-ball'], { 'domain.cells': [5, 5, 5], filterRadius: 0.2 }),
};

const share = ({ domain }, ...shares) => ({
  point: shares.map((part, axis) => part * domain.size[axis]),
});

/** Each column of the manual's table. The limits are so tight that every constraint acts. */
const FEATURES = {
  symmetry: () => ({ symmetry: ['x'] }),
  repeat: () => ({ repeat: { bays: 2 } }),
  extrude: () => ({ extrude: 'y' }),
  overhang: () => ({ overhang: 'up' }),
  draw: () => ({ draw: 'up' }),
  robust: () => ({ robust: true }),
  'limits.localVolume': ({ domain }) => ({
    'limits.localVolume': { radius: 0.4 * domain.size[0], max: 0.3 },
  }),
  'limits.compliance': () => ({ 'limits.compliance': 1e-9 }),
  'limits.displacement': (problem) => ({
    'limits.displacement': [{ at: share(problem, 0.5, 0.5), direction: [1, -2], max: 1e-9 }],
  }),
  'limits.stress': () => ({ 'limits.stress': 1e-6 }),
  'limits.frequency': () => ({ 'limits.frequency': 1e9 }),
  minimize: (problem) => ({
    minimize: 'volume',
    ...FEATURES[problem.method === 'multiscale' ? 'limits.displacement' : 'limits.compliance'](
      problem,
    ),
  }),
  loadCases: (problem) => ({
    loadCases: 'worst',
    ...(['compliance', 'mechanism', 'porous', 'semdot', 'isogeometric', 'polygonal'].includes(
      problem.method,
    ) && {
      'loads.1': { at: share(problem, 0.5, 0.5), force: [1, -1], case: 2 },
    }),
  }),
  gravity: () => ({ gravity: 0.1 }),
};

/** The manual's table: for each method, whether it has each feature. */
function documented() {
  const rows = readFileSync('docs/limits.md', 'utf8')
    .split(/\r?\n/)
    .filter((line) => /^\| (Method +\| `|`[\w-]+` +\| [✓–])/.test(line))
    .map((line) =>
      line
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.replaceAll('`', '').trim()),
    );
  const [[, ...columns], ...body] = rows;
  const keyOf = (column) => (column in FEATURES ? column : `limits.${column}`);
  return Object.fromEntries(
    body.map(([method, ...marks]) => [
      method,
      Object.fromEntries(marks.map((mark, k) => [keyOf(columns[k]), mark === '✓'])),
    ]),
  );
}
const TABLE = documented();

/** Every function that the optimizer sees, as a function of the design variables. */
async function responsesOf(problem, workspace) {
  const parts = (await loadEngine(problem.method)).formulate(problem, { workspace });
  // SEMDOT does not differentiate its cut, so the test leaves that out.
  const { evaluate, stages, bounds } =
    problem.method === 'semdot'
      ? densityFormulation({ ...parts, space: designSpace(parts.settings, parts.model) })
      : parts.formulation;
  const stage = stages[Math.min(1, stages.length - 1)];
  function at(x) {
    const { objectives, budgets, constraints } = evaluate(x.slice(), stage);
    // A robust budget has the nominal volume and the dilated design's gradient, by intent.
    const steered = problem.robust ? [] : budgets;
    const local = constraints.map((each) => ({ ...each, value: each.terms?.value ?? each.value }));
    return [...objectives, ...steered, ...local];
  }
  return { at, x: randomArray(bounds.lower.length, 1, 0.35, 0.65) };
}

test('the table has every method that runs on the density core, and every feature', async () => {
  const engines = await Promise.all(methods.map(({ id }) => loadEngine(id)));
  const onCore = methods.filter((_, k) => 'formulate' in engines[k]).map(({ id }) => id);
  expect(Object.keys(TABLE).sort()).toEqual(onCore.sort());
  for (const row of Object.values(TABLE)) expect(Object.keys(row)).toEqual(Object.keys(FEATURES));
});

describe.each(Object.entries(PROBLEMS))('%s', (method, base) => {
  test.each(Object.keys(FEATURES))('%s', async (feature) => {
    const written = withChanges(base, FEATURES[feature](base));
    const { schema } = methodNamed(method);
    const offered = (problem) =>
      feature === 'limits.displacement'
        ? itemKindsOf(schema)
            .find(({ kind }) => kind === feature)
            .applies(problem)
        : controlsOf(schema).some(
            ({ path, applies }) =>
              path.join('.').startsWith(feature) && applies?.(problem) !== false,
          );
    if (!TABLE[method][feature]) {
      expect(() => parseProblem(written)).toThrow(
        new RegExp(`${feature} cannot be used here: \\w+ `),
      );
      expect(offered(base)).toBe(false);
      return;
    }
    const problem = parseProblem(written);
    // In the plane a constant section leaves only stripes, so the page offers it in 3D alone.
    expect(offered(problem)).toBe(feature !== 'extrude');

    const workspace = new Workspace();
    const { at, x } = await responsesOf(problem, workspace);
    // Modes and states carry over from call to call, and settle in the first few.
    const here = [1, 2, 3].map(() => at(x))[2];
    for (const seed of [2, 3]) {
      const way = randomArray(x.length, seed, -1, 1);
      const [ahead, behind] = [1e-5, -1e-5].map((step) => at(combine([1, x], [step, way])));
      here.forEach(({ value, gradient }, k) => {
        const difference = (ahead[k].value - behind[k].value) / 2e-5;
        const allowed = 1e-4 * Math.hypot(...gradient) + 1e-10 * Math.abs(value);
        expect(Math.abs(dot(gradient, way) - difference), `response ${k}`).toBeLessThanOrEqual(
          allowed,
        );
      });
    }

    // It is no idle key: beside the same problem without it, the optimizer is given something else.
    const without = withChanges(problem, { [feature.split('.')[0]]: undefined });
    const plain = await responsesOf(parseProblem(without), workspace);
    const summary = (responses) => responses.map(({ value }) => value.toPrecision(8));
    if (plain.x.length === x.length) expect(summary(here)).not.toEqual(summary(plain.at(x)));
  });
});

test.each(methods.map(({ id }) => id).filter((id) => !(id in PROBLEMS)))(
  '%s says why it has none of the features',
  (id) => {
    const [preset] = Object.values(methodNamed(id).presets);
    expect(() => parseProblem({ ...preset, overhang: 'up' })).toThrow(
      /overhang cannot be used here: /,
    );
  },
);
