import type { Guide } from '../../model/presentation.ts';

const beside = { 'One p-norm': 'porous-p-norm' };

export const guides: Record<string, Guide> = {
  'local-limits': {
    title: 'Many limits, or one',
    question: 'Can one number stand for thousands of limits?',
    preset: 'porous-sponge',
    steps: [
      {
        text: 'Around each of these 7200 cells, a small disc may be at most 60 % solid. No thick bar can pass that test, so the cantilever becomes a sponge.',
        changes: {},
        view: 'outline',
      },
      {
        text: 'Beside it, one p-norm stands for all the limits. That design is stiffer, and its bars are thicker at the top, at the bottom and under the load.',
        changes: {},
        beside,
      },
      {
        text: 'The local volume shows why. The p-norm is only a kind of mean, so it lets the busiest discs fill to about three quarters, and makes up for that where little is lost.',
        changes: {},
        view: 'local-volume',
        beside,
      },
      {
        text: 'With a limit for each cell, each has its own price. It is zero where the disc has room, and highest where more material would help the most.',
        changes: {},
        view: 'multipliers',
      },
    ],
  },
};
