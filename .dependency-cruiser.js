// A floor may import only from the floors before it. `docs/architecture.md` says what each holds.
const floors = [
  'core',
  'linalg',
  'mesh',
  'geometry',
  'multigrid',
  'gpu',
  'fem',
  'physics',
  'design',
  'optimize',
  'evidence',
  'views',
  'problem',
  'responses',
  'density',
  'methods',
  'picture',
  'io',
  'run',
  'ui',
  'cli',
];

const rule = (name, from, to) => ({ name, severity: 'error', from, to });
const within = (folders) => `^src/(${folders.join('|')})/`;

// A method's painters and its desk stand on `picture` and `ui`, which find them by their paths.
const PAGE_PART = '^src/methods/[^/]+/page/';

export default {
  forbidden: [
    rule('no-cycles', {}, { circular: true }),
    ...floors.map((floor, level) =>
      rule(
        `${floor}-imports-downwards`,
        { path: within([floor]), pathNot: PAGE_PART },
        { path: '^src/', pathNot: within(floors.slice(0, level + 1)) },
      ),
    ),
    rule(
      'every-folder-is-a-floor',
      { path: '^src/.+/', pathNot: within([...floors, 'kernels']) },
      {},
    ),
    rule('kernels-stand-alone', { path: '^src/kernels/' }, { pathNot: '^src/kernels/' }),
    rule('cli-needs-no-page', { path: '^src/cli/' }, { path: '^src/ui/' }),
    rule(
      'methods-stand-apart',
      { path: '^src/methods/([^/]+)/' },
      { path: '^src/methods/', pathNot: '^src/methods/($1/|contract.ts)' },
    ),
    rule('page-parts-load-on-demand', { pathNot: PAGE_PART }, { path: PAGE_PART }),
    rule(
      'painters-need-no-page',
      { path: `${PAGE_PART}painters.ts` },
      { path: within(['io', 'run', 'ui', 'cli']), reachable: true },
    ),
    rule(
      'only-the-list-names-methods',
      { path: '^(src|workers)/', pathNot: '^src/methods/(list.ts|[^/]+/)' },
      { path: '^src/methods/[^/]+/' },
    ),
    rule('only-the-cli-uses-node', { pathNot: '^src/cli/' }, { dependencyTypes: ['core'] }),
  ],
  options: { doNotFollow: { path: 'node_modules' }, tsPreCompilationDeps: true },
};
