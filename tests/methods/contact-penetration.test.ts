import { expect, test } from 'vitest';
import { serendipityMesh } from '../../src/fem/elements/serendipity.ts';
import { parseProblem } from '../../src/index.ts';
import { nodePosition } from '../../src/mesh/grid.ts';
import { penetrationDepth } from '../../src/methods/contact/penetration.ts';
import { loadEngine } from '../../src/methods/registry.ts';
import { Run } from '../../src/run/run.ts';

test('a block that is moved into another lies as deep as it overlaps', () => {
  // A floor two cells thick, a row of void, and one cell of solid above its middle.
  const domain = { cells: [5, 4], size: [5, 4] };
  const mesh = serendipityMesh(domain);
  const centreOf = (cell) => {
    const [a, , c] = [0, 1, 2].map((k) => nodePosition(domain, mesh.cellNodes[8 * cell + k]));
    return [(a[0] + c[0]) / 2, (a[1] + c[1]) / 2];
  };
  const centres = Array.from({ length: 20 }, (_, cell) => centreOf(cell));
  const block = centres.findIndex(([x, y]) => x === 2.5 && y === 3.5);
  const density = Float64Array.from(centres, ([, y], cell) => Number(y < 2 || cell === block));
  const depthAt = penetrationDepth(mesh, density);
  const lowered = (by) => {
    const state = new Float64Array(2 * mesh.nodeCount);
    for (const node of mesh.cellNodes.slice(8 * block, 8 * block + 8))
      state.set([0.2, -by], 2 * node);
    return depthAt(state);
  };
  expect([0, 0.99].map(lowered)).toEqual([0, 0]);
  expect(lowered(1.3)).toBeCloseTo(0.3, 12);
});

const box = (x0, y0, x1, y1) => ({
  box: [
    [x0, y0],
    [x1, y1],
  ],
});

/** A C-shape whose lower arm is clamped, so that the upper one cannot push it away. */
async function pushed(travel) {
  await loadEngine('contact');
  const problem = parseProblem({
    method: 'contact',
    domain: { cells: [13, 8] },
    keep: [box(0, 0, 1, 8), box(0, 0, 12, 2), box(0, 7, 12, 8)].map((at) => ({ at, as: 'solid' })),
    supports: [box(0, 0, 0, 8), box(0, 0, 12, 0)].map((at) => ({ at, fix: ['x', 'y'] })),
    pusher: { at: box(11, 8, 12, 8), direction: [0, -1], travel },
  });
  const shares = [];
  const run = new Run(problem, undefined, undefined, (share) => shares.push(share));
  run.step();
  run.close();
  return { ...run.result(), shares };
}

test(
  'a push into clamped solid stops there, and is not called converged',
  { tags: ['slow'] },
  async () => {
    expect(await pushed(4.5)).toMatchObject({ status: 'converged', warnings: [] });
    const { status, warnings, shares } = await pushed(8);
    expect(status).toBe('infeasible');
    const travel = Number(/penetrates solid at a travel of ([\d.]+),/.exec(warnings[0])[1]);
    expect(travel).toBeGreaterThan(5);
    expect(travel).toBeLessThan(7);
    expect(shares.length).toBeGreaterThan(0);
    expect(shares.filter((share) => !(share >= 0 && share <= 1))).toEqual([]);
    // The strides that are kept from the longer push do not spoil a shorter one.
    expect((await pushed(4.5)).status).toBe('converged');
  },
);
