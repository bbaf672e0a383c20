import type { Guide } from '../../views/presentation.ts';

const each = { 'localVolume.aggregate': 'none' };
const beside = { 'A limit for each cell': 'porous-sponge' };

export const guides: Record<string, Guide> = {
  'local-limits': {
    title: 'Many limits, or one',
    question: 'Can one number stand for thousands of limits?',
    preset: 'porous-p-norm',
    steps: [
      {
        text: 'Around each of these 7200 cells, a small disc may be at most 60 % solid. No thick bar can pass that test, so the cantilever becomes a sponge.',
        changes: each,
        view: 'outline',
      },
      {
        text: 'Now one p-norm stands for all the limits. This design is stiffer than the first, and its bars are thicker along the top and the bottom.',
        beside,
      },
      {
        text: 'The local volume shows why. The p-norm is only a kind of mean, so it lets the busiest discs fill to about three quarters, and makes up for that where little is lost.',
        view: 'local-volume',
        beside,
      },
      {
        text: 'With a limit for each cell, each disc has its own multiplier: a price on the material within it. Most are small. The few large ones lie where more material would help the most.',
        changes: each,
        view: 'multipliers',
      },
    ],
  },
};
