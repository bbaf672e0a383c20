// A whole method: where should a membrane under pressure be thick, so that it sags least?
import { z } from 'zod';
import { byDensity } from '../../src/density/method.ts';
import { DENSITY_READOUTS, densityViews, PENALTY_ONE } from '../../src/density/presentation.ts';
import { densityKeys, fillRadius } from '../../src/density/schema.ts';
import { closedForm } from '../../src/evidence/check.ts';
import { objectiveAt } from '../../src/evidence/readings.ts';
import { near } from '../../src/evidence/targets.ts';
import { adjointGradient } from '../../src/fem/solve/adjoint.ts';
import { integrate } from '../../src/fem/assembly/assemble.ts';
import { Constraints } from '../../src/fem/assembly/constraints.ts';
import { Equations } from '../../src/fem/assembly/equations.ts';
import type { Law } from '../../src/fem/assembly/form.ts';
import { newton } from '../../src/fem/solve/newton.ts';
import { overCells } from '../../src/fem/elements/quadrature.ts';
import { meshFields, nodalField } from '../../src/fem/assembly/sampling.ts';
import { lagrange } from '../../src/fem/elements/space.ts';
import { partOf, Unknowns } from '../../src/fem/assembly/unknowns.ts';
import { quadMesh, spaced } from '../../src/mesh/quads.ts';
import { control } from '../../src/problem/controls.ts';
import { isPlane } from '../../src/problem/dimensions.ts';
import type { Engine, Method } from '../../src/methods/contract.ts';
import type { RunContext } from '../../src/optimize/frame.ts';
import { onMesh } from '../../src/views/layers.ts';
import type { Lesson } from '../../src/views/presentation.ts';
import { sceneKeys, version } from '../../src/problem/scene.ts';
import { passiveCells } from '../../src/problem/selection.ts';
import { amountOf } from '../../src/physics/diffusion.ts';
import { checkFeatures, featureKeys } from '../../src/density/keys/features.ts';
import { MECHANICS, refuse } from '../../src/density/keys/scope.ts';
import { interpolationOf } from '../../src/density/interpolation.ts';
import type { Physics } from '../../src/density/model.ts';
import { gridCells } from '../../src/problem/cells.ts';

const TAUT = refuse(
  'the skin only sags under its pressure',
  'minimize',
  'limits.compliance',
  ...MECHANICS,
);

const schema = z
  .strictObject({
    version,
    method: z.literal('membrane'),
    ...sceneKeys,
    pressure: control(z.number().positive().default(1), {
      label: 'Pressure',
      hint: 'It scales the sag, not the shape.',
      range: () => ({ min: 0.1, max: 10, step: 0.1 }),
    }),
    ...densityKeys,
    ...featureKeys,
  })
  .transform(fillRadius)
  .refine(isPlane, { path: ['domain'], error: 'must be a plane.' })
  .superRefine(checkFeatures('membrane', { refuses: () => TAUT }));

type Membrane = z.output<typeof schema>;

export function membranePhysics(problem: Membrane, { workspace }: RunContext): Physics {
  const { cells, size } = problem.domain;
  const mesh = quadMesh({ x: spaced(0, size[0], cells[0]), y: spaced(0, size[1], cells[1]) });
  const unknowns = new Unknowns({ tension: lagrange(mesh, 0), sag: lagrange(mesh, 2) });
  const { tension, sag } = unknowns.fields;
  const constraints = new Constraints(unknowns).give(tension).prescribe(sag, ['wall']);

  // ∫ s ∇w·∇u − p w
  const law: Law = (at) => {
    at.product(sag.x, 1, tension.value, sag.x);
    at.product(sag.y, 1, tension.value, sag.y);
    at.term(sag.value, -problem.pressure);
  };

  const over = overCells(mesh);
  const form = [{ over, law }];
  const model = { unknowns, constraints, form, kind: 'definite', linear: true } as const;
  const equations = new Equations(workspace, model);
  const volume = [{ over, law: amountOf(sag) }];
  const state = new Float64Array(unknowns.count);
  const interpolate = interpolationOf({ ...problem, material: { voidRatio: 0.01 } });

  return {
    cells: gridCells(problem.domain, passiveCells(problem), workspace),
    solver: equations.solver,
    solve(density, penalty) {
      const stiffness = interpolate(density, penalty);
      partOf(state, tension).set(stiffness.value);
      newton(equations, state);
      const value = integrate(unknowns, volume, state);
      const byStiffness = partOf(adjointGradient(equations, volume, state), tension);
      const fields = { ...meshFields(mesh), sag: () => nodalField(state, [sag]) };
      return {
        objectives: () => [{ value, gradient: stiffness.pullback(byStiffness).slice() }],
        describe: () => ({ metrics: {}, fields }),
      };
    },
  };
}

const square = { method: 'membrane', domain: { cells: [24, 24], size: [1, 1] } } as const;

export const engine: Engine<Membrane> = {
  checks: [
    closedForm('Fourier series of Poisson’s equation').check(
      'A solid square: volume of the sag',
      near(0.035144, 1e-6),
      objectiveAt({ ...square, volumeFraction: 1 }),
    ),
  ],
  ...byDensity(membranePhysics),
};

const lesson: Lesson<Membrane> = {
  summary: 'Ribs grow from the rim to where the pressure would push the skin furthest.',
  tries: [PENALTY_ONE],
  equations: [{ words: 'The skin’s balance.', tex: String.raw`-\nabla\cdot(s\nabla u) = p` }],
  departures: [],
  sources: [],
};

export const membrane: Method<Membrane> = {
  id: 'membrane',
  subject: 'Membranes',
  goal: () => ({ name: 'Volume of the sag', readouts: DENSITY_READOUTS }),
  schema,
  presets: { drum: { ...square, title: 'Square drum', volumeFraction: 0.4 } },
  views: densityViews({
    id: 'sag',
    label: 'Sag',
    colour: { field: 'sag', title: 'Sag', ramp: 'cool' },
    layers: onMesh({ lines: 'sag' }),
  }),
  materials: [],
  loadLesson: () => Promise.resolve({ lesson }),
  load: () => Promise.resolve({ engine }),
};
