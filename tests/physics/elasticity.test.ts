import { expect, test } from 'vitest';
import { gridSystem } from '../../src/fem/solve/grid-system.ts';
import { Workspace } from '../../src/linalg/workspace.ts';
import { cellSize, nodeCount, nodePosition } from '../../src/mesh/grid.ts';
import { box } from '../../src/problem/shapes.ts';
import { nodalLoad } from '../../src/problem/structure.ts';
import { elasticStiffness } from '../../src/physics/elasticity.ts';
import { gridGradients, hookesLaw, worstStresses } from '../../src/physics/stress.ts';
import { expectArraysClose } from '../support/numbers.ts';
import { linearState } from '../../src/responses/state.ts';

const grid = { cells: [5, 3], size: [2, 0.7] };
const [young, poisson, thickness] = [70, 0.27, 0.4];
const [sxx, syy, sxy] = [3, -2, 1.5];

/** A patch under the tractions of a uniform stress, held just enough to stop rigid motion. */
function loadPatch(material) {
  const load = new Float64Array(2 * nodeCount(grid));
  const edges = [
    [box(2, 0, 2, 0.7), [sxx, sxy], 0.7],
    [box(0, 0, 0, 0.7), [-sxx, -sxy], 0.7],
    [box(0, 0.7, 2, 0.7), [sxy, syy], 2],
    [box(0, 0, 2, 0), [-sxy, -syy], 2],
  ];
  for (const [at, traction, length] of edges) {
    const force = traction.map((part) => part * length * thickness);
    const { nodes, forces } = nodalLoad({ domain: grid }, { at, force, spread: 'uniform' }, []);
    forces.forEach((part, k) => (load[2 * nodes[k >> 1] + (k & 1)] += part));
  }
  const fixed = new Uint8Array(load.length);
  fixed[0] = fixed[1] = fixed[2 * 5 + 1] = 1;
  const stiffness = elasticStiffness(cellSize(grid), thickness, material);
  const system = gridSystem(new Workspace(), grid, stiffness, { fixed });
  return linearState(system, [load])({ value: new Float64Array(15).fill(1) }).cases[0];
}

function uniformStrain(exx, eyy) {
  const shear = (2 * (1 + poisson) * sxy) / young;
  return Array.from({ length: nodeCount(grid) }, (_, node) => nodePosition(grid, node)).flatMap(
    ([x, y]) => [exx * x + shear * y, eyy * y],
  );
}

test('patch test: oblong cells reproduce a uniform plane stress exactly', () => {
  const exact = uniformStrain((sxx - poisson * syy) / young, (syy - poisson * sxx) / young);
  expectArraysClose(loadPatch({ young, poisson }), exact, 1e-12);
});

test('a rigid turn costs no force', () => {
  const stiffness = elasticStiffness([2, 0.5], 1, { young, poisson });
  const turn = [0, 0, 0, 2, -0.5, 2, -0.5, 0];
  for (let row = 0; row < 8; row++) {
    expect(turn.reduce((force, u, k) => force + stiffness[8 * row + k] * u, 0)).toBeCloseTo(0, 11);
  }
});

test('patch test: and a uniform plane strain', () => {
  const szz = poisson * (sxx + syy);
  const exact = uniformStrain(
    (sxx - poisson * (syy + szz)) / young,
    (syy - poisson * (sxx + szz)) / young,
  );
  expectArraysClose(loadPatch({ young, poisson, plane: 'strain' }), exact, 1e-12);
});

test.each(['stress', 'strain'])(
  'the patch gives back its stress in plane %s, of the worst case',
  (plane) => {
    const material = { young, poisson, plane };
    const state = loadPatch(material);
    const states = [state.map((u) => u / 3), state, state.map((u) => -u / 2)];
    const { tensor, vonMises } = worstStresses(
      gridGradients(grid),
      hookesLaw(material, 2),
      new Float64Array(15).fill(1),
      states,
    );
    const szz = plane === 'strain' ? poisson * (sxx + syy) : 0;
    const squares =
      sxx ** 2 + syy ** 2 + szz ** 2 - sxx * syy - syy * szz - szz * sxx + 3 * sxy ** 2;
    expectArraysClose(tensor, new Array(15).fill([sxx, syy, sxy]).flat(), 1e-11);
    expectArraysClose(vonMises, new Array(15).fill(Math.sqrt(squares)), 1e-11);
  },
);
