// The order in which the methods are taught. One that is not named here joins a last chapter.

export interface Chapter {
  title: string;
  introduction: string;
  /** The preset whose picture stands for it. */
  cover: string;
  methods: string[];
  /** Unless it has all of their presets: those under limits, or the others in 2D or in 3D. */
  takes?: 'plane' | 'spatial' | 'limited';
}

export const CHAPTERS: Chapter[] = [
  {
    title: 'First steps',
    introduction:
      'Start here. Given a box, a load and only so much material, where should the material go?',
    cover: 'bridge',
    methods: ['compliance'],
    takes: 'plane',
  },
  {
    title: 'Motion and heat',
    introduction: 'The same loop with another goal grows levers without joints, and trees.',
    cover: 'heat-sink',
    methods: ['mechanism', 'heat'],
    takes: 'plane',
  },
  {
    title: 'In 3D',
    introduction: 'Turn them, cut them open, and take them to a printer.',
    cover: 'chair',
    methods: ['compliance', 'mechanism', 'heat'],
    takes: 'spatial',
  },
  {
    title: 'Real limits',
    introduction: 'A part must also not crack, sag or resonate, and someone has to make it.',
    cover: 'l-bracket-stress',
    methods: ['compliance', 'mechanism', 'heat'],
    takes: 'limited',
  },
  {
    title: 'Beyond pixels',
    introduction: 'Other ways to describe a design: polygons, pores, splines and mixtures.',
    cover: 'polygonal-hook-three',
    methods: ['polygonal', 'porous', 'semdot', 'isogeometric', 'phase-field'],
  },
  {
    title: 'Pressure',
    introduction: 'The load acts on the wall, and the wall is what we are looking for.',
    cover: 'darcy-arch',
    methods: ['darcy', 'level-set', 'three-phase'],
  },
  {
    title: 'Bending far',
    introduction: 'Parts that turn, buckle and touch, where twice the load is another problem.',
    cover: 'airfoil-morphing',
    methods: ['reanalysis', 'corotational', 'contact', 'positioner', 'airfoil'],
  },
  {
    title: 'Materials',
    introduction: 'Design one tiny cell, and you have designed a material.',
    cover: 'microstructure-auxetic',
    methods: ['microstructure', 'multiscale', 'piezo'],
  },
  {
    title: 'Fluids',
    introduction: 'Channels that find their own way, and pumps with no moving part.',
    cover: 'flow-bend',
    methods: ['flow', 'microfluidics', 'iceo', 'ac-pump'],
  },
  {
    title: 'Curved surfaces',
    introduction: 'Patterns that shed water, draw heat or mirror a wave, on any skin.',
    cover: 'manifold-sphere',
    methods: ['manifold'],
  },
];
