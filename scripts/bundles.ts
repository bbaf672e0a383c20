// What the build makes. `scripts/build.ts` runs these side by side.
import { resolve } from 'node:path';
import { mergeConfig, type Plugin, type UserConfig } from 'vite';
import manifest from '../package.json' with { type: 'json' };
import { glyphs } from './glyphs-plugin.ts';
import { kernels } from './kernels-plugin.ts';
import { collectPackages, licencesOf, type Packages } from './licences.ts';
import { sharedWorkers } from './workers-plugin.ts';

const quiet = { checks: { pluginTimings: false } };

/** Syntax and style sheets are lowered for these. `docs/embedding.md` says what sets each limit. */
const OLDEST_BROWSERS = ['chrome111', 'edge111', 'firefox121', 'safari16.4', 'ios16.4'];

/** `finish` makes the plugins that come last, when the bundled packages are known. */
function forBrowsers(finish: (packages: Packages) => Plugin[]): UserConfig {
  const packages = new Set([resolve('node_modules/@fontsource-variable/inter')]);
  const plugins = (): Plugin[] => [kernels(), glyphs(), collectPackages(packages)];
  return {
    base: './',
    plugins: [...plugins(), ...finish(packages)],
    // A classic worker is the only kind that starts from file:// and in sandboxed frames.
    worker: { format: 'iife', plugins, rolldownOptions: quiet },
    build: {
      target: OLDEST_BROWSERS,
      outDir: 'dist/site',
      // Several bundles share the folder.
      emptyOutDir: false,
      reportCompressedSize: false,
      rolldownOptions: quiet,
      chunkSizeWarningLimit: 5000,
    },
  };
}

/** Modules do not load at file:// or in a sandbox. There the page takes its classic script. */
const loader = (module: string): string => `<script>
      document.head.append(Object.assign(document.createElement('script'),
        location.protocol === 'file:' || origin === 'null'
          ? { src: 'topoplay-page.js' }
          : { src: '${module}', type: 'module' }));
    </script>`;

export const page = mergeConfig(
  forBrowsers((packages) => [
    {
      name: 'page',
      apply: 'build',
      transformIndexHtml: {
        order: 'post',
        handler: (html) =>
          html
            .replace(/<script type="module".* src="(.*)"><\/script>/, (_, src: string) =>
              loader(src),
            )
            .replaceAll(' crossorigin', ''),
      },
      generateBundle() {
        this.emitFile({ type: 'asset', fileName: 'licenses.md', source: licencesOf(packages) });
      },
    },
  ]),
  { plugins: [sharedWorkers()], build: { cssCodeSplit: false, modulePreload: false } },
);

function classicScript(input: string, entryFileNames: string): UserConfig {
  const output = { format: 'iife', entryFileNames } as const;
  return {
    publicDir: false,
    define: { 'import.meta': '{}' },
    build: { modulePreload: false, rolldownOptions: { input, output } },
  };
}

/** The whole page as one script. The page's own style sheet serves it too. */
export const classicPage = mergeConfig(
  forBrowsers(() => [
    { name: 'no-styles', enforce: 'pre', load: (id) => (id.endsWith('.css') ? '' : undefined) },
  ]),
  classicScript('src/ui/main.ts', 'topoplay-page.js'),
);

/**
 * A script that can give its own text, for a single file or for a worker. It is ASCII, since a script
 * takes the encoding of whatever page loads it, and has no raw NUL, which HTML would replace.
 */
function selfContained(code: string, licences: string, onlyInWorkers: boolean): string {
  const lines = [
    '(function topoplay() {',
    "if (self.document?.currentScript) document.currentScript.ownText = '(' + topoplay + ')();';",
    onlyInWorkers ? 'if (self.document) return;' : '',
    code,
    `/*\n${licences.replaceAll('*/', '* /')}*/`,
    '})();\n',
  ];
  const escape = (letter: string): string =>
    `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return lines.join('\n').replace(/[^\t\n\r -~]/g, escape);
}

function ownScript(input: string, name: string, onlyInWorkers: boolean): UserConfig {
  return mergeConfig(
    forBrowsers((packages) => [
      {
        name: 'self-contained',
        generateBundle: {
          order: 'post',
          handler(_, bundle) {
            for (const file of Object.values(bundle))
              if (file.type === 'chunk')
                file.code = selfContained(file.code, licencesOf(packages), onlyInWorkers);
          },
        },
      },
    ]),
    classicScript(input, name),
  );
}

export const ownScripts = {
  'topoplay-embed.js': ownScript('src/ui/embed/main.ts', 'topoplay-embed.js', false),
  'topoplay-gpu.js': ownScript('workers/gpu.ts', 'topoplay-gpu.js', true),
};

export const library: UserConfig = {
  plugins: [kernels(), glyphs()],
  publicDir: false,
  // What the package does not depend on goes in, such as the small part of mathjs that parses.
  ssr: { noExternal: true, external: Object.keys(manifest.dependencies) },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/lib',
    license: { fileName: 'licenses.md' },
    rolldownOptions: {
      ...quiet,
      input: {
        index: 'src/index.ts',
        node: 'src/node.ts',
        'kernel-worker': 'src/cli/kernel-worker.ts',
        cli: 'src/cli/main.ts',
        'run-worker': 'src/cli/run-worker.ts',
        'sweep-worker': 'src/cli/sweep/worker.ts',
      },
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
};
