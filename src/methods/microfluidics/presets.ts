import type { MicrofluidicsInput } from './schema.ts';

const method = 'microfluidics';

export const presets: Record<string, MicrofluidicsInput> = {
  'microfluidics-step': {
    title: 'Backward-facing step',
    description:
      'A stream leaves a ledge and an eddy turns behind it. The mesh refines itself where the flow is hardest to follow.',
    method,
    scene: 'step',
    domain: { cells: [64, 8], size: [16, 2] },
    reynolds: 100,
    refinement: { levels: 6 },
  },
  'microfluidics-step-fast': {
    title: 'Step at Re = 500',
    description: 'The eddy is three times as long, and a second one has formed under the ceiling.',
    method,
    scene: 'step',
    domain: { cells: [144, 6], size: [48, 2] },
    inletLength: 8,
    reynolds: 500,
    refinement: { levels: 6 },
  },
  'microfluidics-duct': {
    title: 'Rectangular duct',
    description:
      'The section of a duct, with the flow coming towards you. At three to one, its peak speed is within 2 % of an endless slit’s.',
    method,
    scene: 'duct',
    domain: { cells: [48, 16], size: [3, 1] },
  },
  'microfluidics-trench': {
    title: 'Laser-cut trench',
    description:
      'The section that a laser leaves in plastic. Its thin flanks carry almost nothing.',
    method,
    scene: 'duct',
    section: 'gaussian',
    domain: { cells: [40, 32], size: [1, 0.8] },
  },
  'microfluidics-bend': {
    title: 'Bend, four ways',
    description:
      'One slow flow in four pairs of elements. Choose P1/P1 and look at the pressure, and then let the projection mend it.',
    method,
    scene: 'bend',
    domain: { cells: [30, 20], size: [3, 2] },
    reynolds: 2,
  },
  'microfluidics-kovasznay': {
    title: 'Kovasznay’s wake',
    description:
      'The wake of a row of rods is known exactly, so each refinement shows how fast the true error falls.',
    method,
    scene: 'kovasznay',
    domain: { cells: [6, 12], size: [1, 2] },
    reynolds: 10,
    refinement: { type: 'uniform', levels: 2 },
  },
  'microfluidics-blood': {
    title: 'Blood in a slit',
    description:
      'Blood thins where it is sheared, at the walls, so its profile is blunter than water’s. Speeds are in µm/s.',
    method,
    scene: 'blood',
    section: 'slit',
    units: { length: 'µm' },
    domain: { cells: [48, 24], size: [60, 30] },
  },
  'microfluidics-capillary': {
    title: 'Capillary under a microscope',
    description:
      'Beads in water follow this parabola, once the blur of the lens is allowed for. Blood was seen to slide as a flat plug, which no continuum here explains.',
    method,
    scene: 'capillary',
    units: { length: 'µm' },
    domain: { cells: [133, 12], size: [360, 32.5] },
  },
  'microfluidics-pore': {
    title: 'Electro-osmotic pore',
    description:
      'Charged glass gathers a layer of ions, and a voltage drags them and the water through a 29 nm slit. Lengths are in Debye lengths, speeds in mm/s and pressures in Pa.',
    method,
    scene: 'pore',
    domain: { cells: [32, 10], size: [22, 7] },
  },
};
