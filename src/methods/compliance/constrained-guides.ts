import type { Guide } from '../../views/presentation.ts';

/** Each sets a design without its option beside the one with it. */
export const constrainedGuides: Record<string, Guide> = {
  lightest: {
    title: 'Lightest or stiffest?',
    question: 'Is least material another problem than least compliance?',
    preset: 'beam-deflection',
    steps: [
      {
        text: 'The load may sink by 250. The run finds how little material will do: about 41 %.',
      },
      {
        text: 'Now the stiffest beam with that much. Its compliance, which is how far this load of 1 sinks, is about 250: the two questions have one answer.',
        changes: { minimize: 'compliance', 'limits.displacement': [], volumeFraction: 0.41 },
        compare: true,
      },
      {
        text: 'Even a solid beam sinks by more than 100. The run gives up, and says by how much it misses.',
        changes: { 'limits.displacement.0.max': 100 },
      },
    ],
  },
  stress: {
    title: 'Stiff is not strong',
    question: 'Why does a good bracket have a round corner?',
    preset: 'l-bracket-stress',
    steps: [
      {
        text: 'The stiffest bracket hugs the corner, and its stress peaks there.',
        changes: { minimize: 'compliance', 'limits.stress': undefined, volumeFraction: 0.27 },
        view: 'stress',
      },
      {
        text: 'With a limit in every cell, the material backs away from the corner, and all of it works about as hard.',
        compare: true,
      },
    ],
  },
  symmetry: {
    title: 'The price of order',
    question: 'What do equal parts cost?',
    preset: 'bridge-bays',
    steps: [
      {
        text: 'Left free, the truss is open in the middle and slopes down to the banks.',
        changes: { 'repeat.bays': undefined },
      },
      {
        text: 'Four equal bays are cheaper to make and less stiff, since each must serve as the worst one does.',
        compare: true,
      },
    ],
  },
  printing: {
    title: 'Printing and casting',
    question: 'How does a design hold itself up while it is made?',
    preset: 'beam-printed',
    steps: [
      {
        text: 'This beam’s top chord would have to be printed on air.',
        changes: { overhang: 'none' },
      },
      {
        text: 'A filter now mimics the printer: a cell counts only if one of the three below it does. Holes get pointed roofs.',
        compare: true,
      },
      {
        text: 'Stand the beam on its end, and it needs hardly any help. A mould is the same rule with only the cell straight below.',
        changes: { overhang: 'right' },
        compare: true,
      },
    ],
  },
  robust: {
    title: 'Hinges that survive',
    question: 'What if the part comes out a little too thin?',
    preset: 'inverter-robust',
    steps: [
      {
        text: 'The optimizer loves a hinge that is only a cell or two wide. Etch it a little too long, and it falls apart.',
        changes: { robust: false },
        view: 'density',
      },
      {
        text: 'Now a thinner and a thicker copy are analysed too, and the worst counts. The hinges become bands.',
        compare: true,
      },
    ],
  },
  weight: {
    title: 'Carrying itself',
    question: 'What changes when material is also load?',
    preset: 'beam-printed',
    steps: [
      { text: 'Without weight, more material always helps.', changes: { overhang: 'none' } },
      {
        text: 'With all its material, this beam would now weigh over ten times its load. So it leaves most of it unspent, and only thin bars remain.',
        changes: { overhang: 'none', gravity: 0.003 },
        compare: true,
      },
    ],
  },
  worst: {
    title: 'The sum or the worst',
    question: 'Which load should a design please?',
    preset: 'two-loads-worst',
    steps: [
      {
        text: 'Loads 1 and 2 act one at a time, and each has its own compliance. Their sum lets one be large if that makes the other small: see the numbers under the design.',
        changes: { loadCases: 'sum' },
      },
      {
        text: 'If only the worst counts, material moves until the two are equal. The worst has fallen, and the sum has risen to pay for it.',
        compare: true,
      },
    ],
  },
  frequency: {
    title: 'Ringing high',
    question: 'How does a part keep clear of resonance?',
    preset: 'beam-frequency',
    steps: [
      {
        text: 'Stiffness raises a frequency and mass lowers it. So material goes where it is strained much and moves little.',
      },
      {
        text: 'With a tenth of the mass, the beam’s own matters more, and its middle grows lean.',
        changes: { 'masses.0.mass': 100 },
        compare: true,
      },
    ],
  },
};
