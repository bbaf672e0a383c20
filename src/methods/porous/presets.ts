import { tipLoaded } from '../../problem/shapes.ts';
import { BONE } from './bone.ts';
import type { PorousInput } from './schema.ts';

const cantilever = {
  method: 'porous',
  material: { voidRatio: 1e-6 },
  symmetry: ['y'],
} satisfies Partial<PorousInput>;

const small = {
  ...cantilever,
  ...tipLoaded(120, 60),
  filter: { radius: 2 },
  localVolume: { fraction: 0.6, radius: 6 },
};

export const presets: Record<string, PorousInput> = {
  'porous-cantilever': {
    title: 'Porous cantilever',
    description:
      'No disc of radius 6 may be over 60 % solid, so each thick bar splits into several thin ones.',
    ...small,
    volumeFraction: 0.45,
  },
  'porous-sponge': {
    title: 'Sponge',
    description:
      'With local limits alone, material costs nothing where there is room for it. Pores fill the whole box.',
    ...small,
  },
  'porous-p-norm': {
    title: 'Sponge, by p-norm',
    description:
      'One p-norm stands for all the local limits. It is met, and yet the busiest places are far too dense.',
    ...small,
    localVolume: { fraction: 0.6, radius: 6, aggregate: 'p-norm' },
  },
  'porous-coarse': {
    title: 'Wide pores',
    description:
      'The limit now holds over discs twice as wide, which leaves room for fewer and thicker bars.',
    ...small,
    localVolume: { fraction: 0.55, radius: 12 },
    volumeFraction: 0.45,
  },
  'porous-bone': {
    title: 'Thigh bone',
    description:
      'Two loads press on a thin shell. Inside it, struts grow along the lines of stress, as in real bone.',
    ...BONE,
    filter: { radius: 2 },
    localVolume: { fraction: 0.7, radius: 6 },
    volumeFraction: 0.314,
  },
  'porous-paper': {
    title: 'Porous cantilever, at full size',
    description:
      'The paper’s 400 × 200 cells, with a limit for each of the 80,000. It takes a few minutes.',
    ...cantilever,
    ...tipLoaded(400, 200),
    filter: { radius: 3 },
    localVolume: { fraction: 0.6, radius: 6 },
    volumeFraction: 0.45,
    projection: { beta: 256 },
  },
  'porous-printed': {
    title: 'Printable porous cantilever',
    description: 'It is printed standing on its clamped end, so no pore may have a flat roof.',
    ...small,
    volumeFraction: 0.45,
    overhang: 'right',
  },
};
