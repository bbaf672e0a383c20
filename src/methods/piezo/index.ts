import { densityViews } from '../../density/presentation.ts';
import { PLAIN_STRUCTURE_VIEWS } from '../../problem/structure-fields.ts';
import type { Goal, View } from '../../views/presentation.ts';
import type { Method } from '../contract.ts';
import { AIR, EPOXY, PZT_5A } from './ceramics.ts';
import { guides } from './guides.ts';
import { presets } from './presets.ts';
import { schema, type PiezoInput, type PiezoProblem } from './schema.ts';

function goal({ objective }: PiezoProblem): Goal {
  return {
    name: objective === 'paper' ? 'Difference of works' : 'Stored energy',
    readouts: [
      { label: 'Mechanical', metric: 'mechanicalWork' },
      { label: 'Electrical', metric: 'electricalWork' },
    ],
    inset: {
      cell: 'cell',
      twoPhase: true,
      caption: 'GPa, C/m², nF/m',
      units: [1e9, 1e9, 1e9, 1e-9, 1e-9].map(Math.sqrt),
    },
  };
}

const VIEWS: View<PiezoProblem>[] = [
  {
    id: 'potential',
    label: 'Potential',
    colour: { field: 'potential', title: 'Potential, V', ramp: 'signed', onMaterial: true },
  },
  {
    id: 'flux',
    label: 'Flux',
    colour: { field: 'flux', title: 'Electric flux, C/m²', ramp: 'heat', onMaterial: true },
  },
  {
    id: 'phases',
    label: 'Phases',
    colour: { field: 'phase', title: 'Inclusion', ramp: 'signed', onMaterial: true },
    applies: ({ cell }) => cell.resolved,
  },
];

const INCLUSIONS = { 'PZT-5A inclusions': PZT_5A, 'Epoxy inclusions': EPOXY, Pores: AIR };

/** The layout of a piezoelectric composite, under a load and a charge. */
export const piezo: Method<PiezoProblem, PiezoInput> = {
  id: 'piezo',
  subject: 'Piezoelectrics',
  goal,
  schema,
  presets,
  guides,
  views: densityViews(...VIEWS, ...PLAIN_STRUCTURE_VIEWS),
  openingView: 'potential',
  tables: () => ({ tensor: ['xx', 'yy', 'xy', 'potential_x', 'potential_y'] }),
  materials: Object.entries(INCLUSIONS).map(([text, ceramic]) => ({
    text,
    changes: () =>
      Object.fromEntries(
        Object.entries(ceramic).map(([name, value]) => [`material.inclusion.${name}`, value]),
      ),
  })),
  loadLesson: () => import('./lesson.ts'),
  load: () => import('./engine.ts'),
};
