import { tipLoaded, box, circle, point } from '../../problem/shapes.ts';
import type { ComplianceInput } from './schema.ts';

/** The right half of a simply supported beam: its left edge is the line of symmetry. */
export function halfBeam(width: number, height: number): ComplianceInput {
  return {
    domain: { cells: [width, height] },
    supports: [
      { at: box(0, 0, 0, height), fix: ['x'] },
      { at: point(width, 0), fix: ['y'] },
    ],
    loads: [{ at: point(0, height), force: [0, -1] }],
    volumeFraction: 0.5,
  };
}

export function cantilever(width: number, height: number, loadHeight: number): ComplianceInput {
  return { ...tipLoaded(width, height, loadHeight), volumeFraction: 0.4 };
}

/** A square cantilever whose two free corners are pulled apart, one at a time. */
export function twoLoads(side: number): ComplianceInput {
  return {
    ...cantilever(side, side, 0),
    loads: [
      { at: point(side, side), force: [0, 1], case: 1 },
      { at: point(side, 0), force: [0, -1], case: 2 },
    ],
  };
}

export const presets: Record<string, ComplianceInput> = {
  mbb: {
    title: 'Half MBB beam',
    description: 'The right half of a simply supported beam, pressed down in the middle.',
    ...halfBeam(150, 50),
    filter: { type: 'sensitivity', radius: 3 },
  },
  'mbb-classic': {
    title: 'Classic MBB beam',
    description: 'The half beam on the coarse mesh of the 88-line teaching program.',
    ...halfBeam(60, 20),
    filter: { type: 'sensitivity', radius: 2.4 },
  },
  cantilever: {
    title: 'Cantilever',
    description: 'A bracket built into a wall, with a weight on its free end.',
    ...cantilever(120, 60, 30),
    filter: { type: 'sensitivity', radius: 2.5 },
  },
  bridge: {
    title: 'Bridge',
    description: 'A deck with traffic all along it, pinned at both banks. The deck is kept solid.',
    domain: { cells: [160, 60] },
    supports: [0, 160].map((x) => ({ at: point(x, 0), fix: ['x', 'y'] })),
    loads: [{ at: box(0, 60, 160, 60), force: [0, -1] }],
    keep: [{ at: box(0, 56, 160, 60), as: 'solid' }],
    volumeFraction: 0.3,
    filter: { type: 'sensitivity', radius: 2.5 },
  },
  'l-bracket': {
    title: 'L-bracket',
    description: 'A hanger that must carry its load around a corner that is kept empty.',
    domain: { cells: [100, 100] },
    supports: [{ at: box(0, 100, 40, 100), fix: ['x', 'y'] }],
    loads: [{ at: point(100, 20), force: [0, -1] }],
    keep: [{ at: box(40, 40, 100, 100), as: 'void' }],
    volumeFraction: 0.25,
    filter: { type: 'sensitivity', radius: 2 },
  },
  'michell-wheel': {
    title: 'Michell wheel',
    description: 'A load hung between two supports. The best frame is half of a spoked wheel.',
    domain: { cells: [140, 70] },
    supports: [
      { at: point(10, 0), fix: ['x', 'y'] },
      { at: point(130, 0), fix: ['y'] },
    ],
    loads: [{ at: point(70, 0), force: [0, -1] }],
    volumeFraction: 0.25,
    filter: { type: 'sensitivity', radius: 2 },
  },
  'cantilever-hole': {
    title: 'Cantilever with a hole',
    description: 'A cantilever that must leave room for a pipe to pass through.',
    ...cantilever(120, 80, 0),
    keep: [{ at: circle(40, 40, 26), as: 'void' }],
    volumeFraction: 0.45,
    filter: { type: 'sensitivity', radius: 3 },
  },
  'two-loads': {
    title: 'Two load cases',
    description: 'Two loads that never act together, so the frame must stand up to each alone.',
    ...twoLoads(90),
    filter: { type: 'sensitivity', radius: 3 },
  },
};
