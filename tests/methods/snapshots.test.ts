// What each method reaches on a small problem. These are regression values from topoplay itself, and
// no evidence that it is right. When a method finds a better path on purpose, put its new value here
// and give the reason in the commit.
// @module-tag slow
import { readFileSync } from 'node:fs';
import { test } from 'vitest';
import { optimize } from '../../src/index.ts';
import { scoreOf } from '../../src/io/result-file.ts';
import { expectRelative } from '../support/numbers.ts';

/** By the stored result whose problem is run again. */
const LAST_OBJECTIVES = {
  'ac-pump': -0.003934369373,
  airfoil: 0.01120823229,
  'compliance-limits': 0.7600402738,
  'compliance-period': 2995.145343,
  contact: 0.9887366452,
  corotational: 66875.02878,
  darcy: 91130.21895,
  flow: 134.3590709,
  iceo: 0.0000317376719,
  isogeometric: 443.4933309,
  'level-set': 9682.589219,
  manifold: 0.5414544318,
  'mechanism-robust': -0.006077685423,
  microfluidics: 1.811024949,
  microstructure: -0.1664320009,
  multiscale: 2.371897724,
  'phase-field': 6.584717874,
  piezo: 2080.559364,
  polygonal: 876.1884688,
  porous: 75.38377433,
  positioner: -0.001191867898,
  reanalysis: 1624.990506,
  semdot: -0.02307323021,
  'three-phase': 195740.6654,
};

test.each(Object.entries(LAST_OBJECTIVES))('%s ends at %d', async (name, expected) => {
  const { problem } = JSON.parse(readFileSync(`tests/io/version-1/methods/${name}.json`, 'utf8'));
  expectRelative(scoreOf((await optimize(problem)).history.at(-1)), expected, 1e-6);
});

test('the stored run by OC, which ended at its iteration limit, is repeated', async () => {
  const { problem } = JSON.parse(readFileSync('tests/io/version-1/result.json', 'utf8'));
  expectRelative((await optimize(problem)).objective, 2.5356979518341616, 1e-9);
});
