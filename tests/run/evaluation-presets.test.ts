import { expect, test } from 'vitest';
import { valueAt, withChanges } from '../../src/core/paths.ts';
import { presets } from '../../src/io/presets.ts';
import { parseProblem } from '../../src/io/problem-file.ts';
import { cellCount, cellShape, cellSize } from '../../src/mesh/grid.ts';
import { selectCells } from '../../src/mesh/regions.ts';
import { loadEngine } from '../../src/methods/registry.ts';
import { canBeDrawn } from '../../src/run/evaluation/drawing.ts';
import { evaluateDesign } from '../../src/run/evaluation/evaluate.ts';
import { thresholdDesign } from '../../src/run/evaluation/solutions.ts';
import { solveSample } from '../../src/run/samples.ts';

const offered = Object.keys(presets).filter((name) => canBeDrawn(presets[name]));

/** With about so many cells at most, and a filter that still spans them. */
function coarse(problem, most) {
  const factor = Math.ceil(Math.sqrt(cellCount(problem.domain) / most));
  const cells = problem.domain.cells.map((count) => 2 * Math.ceil(count / factor / 2));
  const side = Math.max(...cellSize({ ...problem.domain, cells }));
  const radius = valueAt(problem, ['filter', 'radius']);
  const filter = radius && { 'filter.radius': Math.max(radius, 1.5 * side) };
  return parseProblem(withChanges(problem, { 'domain.cells': cells, ...filter }));
}

async function evaluated(name, solidAt) {
  const problem = coarse(presets[name], 600);
  await loadEngine(problem.method);
  const data = new Float32Array(cellCount(problem.domain));
  for (const cell of selectCells(problem.domain, solidAt(problem.domain))) data[cell] = 1;
  return evaluateDesign(problem, { shape: cellShape(problem.domain), data });
}

/** Its kept beam stands by itself. */
const STANDING = 'level-set-beam-support';

test.for(offered.filter((name) => name !== STANDING))(
  'a single dot is no answer to %s',
  { tags: ['full'] },
  async (name) => {
    const dot = (domain) => ({
      circle: {
        center: [0.3 * domain.size[0], 0.35 * domain.size[1]],
        radius: 1.6 * Math.max(...cellSize(domain)),
      },
    });
    expect((await evaluated(name, dot)).valid).toBe(false);
  },
);

const ONE_EACH = new Map(offered.toReversed().map((name) => [presets[name].method, name]));

test.for([...ONE_EACH.values()])(
  'a solid block carries the loads of %s',
  { tags: ['full'] },
  async (name) => {
    const { faults } = await evaluated(name, () => ({ formula: 'x >= 0' }));
    // A block is no mechanism.
    expect(faults.filter((fault) => !/wrong way|no workspace/.test(fault))).toEqual([]);
  },
);

/** Each way of being loaded, among the methods that are quick. */
const SOLVED =
  `bridge beam-deflection bridge-bays arch-weight gripper heat-pipe darcy-dome three-phase-dome
  isogeometric-cantilever semdot-inverter`.split(/\s+/);

test.for(SOLVED)('the optimizer’s design for %s is valid', { tags: ['full'] }, async (name) => {
  const problem = withChanges(coarse(presets[name], 1500), { 'stop.maxIterations': 60 });
  await loadEngine(problem.method);
  expect(thresholdDesign(solveSample(problem))).toMatchObject({ faults: [], valid: true });
});
