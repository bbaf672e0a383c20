// A small problem of every method, for the tests of files.
import { withChanges } from '../../src/core/paths.ts';
import { presets } from '../../src/index.ts';
import { methods } from '../../src/methods/registry.ts';

const few = { 'stop.maxIterations': 6 };

const CHOSEN = [
  ['beam-printed', { 'domain.cells': [30, 10], 'filter.radius': 8 }],
  ['inverter-classic', {}],
  ['heat-classic', few],
  ['flow-bend', { 'domain.cells': [10, 10], ...few }],
  ['microfluidics-duct', { 'domain.cells': [12, 4] }],
  ['darcy-dome', { 'domain.cells': [28, 14], 'filter.radius': 3 }],
  ['three-phase-dome', { 'domain.cells': [28, 14], 'filter.radius': 3 }],
  ['porous-cantilever', { 'domain.cells': [40, 20], 'filter.radius': 5 }],
  ['iceo-pump', { 'domain.cells': [20, 10], ...few }],
  ['ac-pump-planar', { 'domain.cells': [2, 3], 'stop.maxIterations': 2 }],
  ['manifold-ball', { 'domain.cells': [8, 8, 8], filterRadius: 0.15 }],
  ['polygonal-hook-three', { 'mesh.count': 200, 'domain.cells': [27, 40], 'filter.radius': 9 }],
  ['isogeometric-ring', { 'domain.cells': [16, 8], 'filter.radius': 6 }],
  ['phase-field-ring', { 'domain.cells': [12, 6], interfaceWeight: 12 }],
  ['semdot-cantilever', { 'domain.cells': [40, 20], 'filter.radius': 5 }],
  ['reanalysis-inverter', { 'domain.cells': [20, 10], 'filter.radius': 25 }],
  ['corotational-cantilever', { 'domain.cells': [24, 6], 'filter.radius': 0.06 }],
  ['positioner-stage', { 'domain.cells': [30, 15], 'filter.radius': 6 }],
  ['contact-c-shape', {}],
  [
    'airfoil-morphing',
    { 'domain.cells': [24, 5], 'wing.firstIterations': 4, 'stop.maxIterations': 8 },
  ],
  ['microstructure-bulk', { 'domain.cells': [12, 12], 'filter.radius': 0.15 }],
  ['piezo-resolved', { 'domain.cells': [32, 8], 'cell.across': 2, 'cell.resolution': 16 }],
  ['multiscale-lattice', { 'domain.cells': [16, 8], 'filter.radius': 0.7, 'transient.steps': 10 }],
  ['level-set-dome', { 'domain.cells': [28, 14] }],
];

/** A method for which none is chosen is tried on its first preset. */
export const SMALL = methods.map(
  ({ id, presets: own }) =>
    CHOSEN.find(([name]) => presets[name].method === id) ?? [Object.keys(own)[0], few],
);

/** The formats that cannot hold a method's result, and that say which can. */
export const REFUSED = {
  microfluidics: ['vti'],
  iceo: ['vti'],
  'ac-pump': ['vti'],
  manifold: ['vti', 'svg', 'dxf'],
  airfoil: ['vti'],
  isogeometric: ['vti'],
  'phase-field': ['vti'],
};

export const smallProblem = (name, changes) =>
  withChanges(presets[name], { 'stop.maxIterations': 30, ...changes });
