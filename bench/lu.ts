import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { kernels } from '../scripts/kernels-plugin.ts';
import type * as Trials from './lu-trial.ts';
import { inOctave } from './octave.ts';

const ROUNDS = 3;

const CASES = [
  ['quadrilaterals', 40],
  ['quadrilaterals', 100],
  ['triangles', 30],
  ['triangles', 90],
] as const;

async function compare(
  trial: Trials.Trial,
  file: string,
): Promise<Record<string, string | number>> {
  await writeFile(file, trial.triplets);
  const best = { octave: Infinity, first: Infinity, later: Infinity };
  let errors: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const { ordering, solving, error } = trial.run();
    const octave = inOctave('bench/baseline-lu.m', file);
    if (!(error < 1e-4)) throw new Error(`Our solution is off by ${error}.`);
    errors = [Math.min(...(octave?.objectives.map(Number) ?? [NaN])), error];
    best.octave = Math.min(best.octave, ...(octave?.seconds ?? []));
    best.first = Math.min(best.first, ordering + solving);
    best.later = Math.min(best.later, solving);
  }
  const cell = (seconds: number): string =>
    `${(1000 * seconds).toFixed(0)} ms${best.octave < Infinity ? ` (${(best.octave / seconds).toFixed(1)}x)` : ''}`;
  return {
    Unknowns: trial.unknowns,
    UMFPACK: best.octave < Infinity ? cell(best.octave) : 'skipped',
    'Ours, with ordering': cell(best.first),
    'Ours, ordering kept': cell(best.later),
    'Largest error: its, ours': errors.map((error) => error.toExponential(0)).join(', '),
  };
}

export async function benchLu(): Promise<void> {
  console.log(`\nOne LU solve of a Navier-Stokes matrix: the best of ${ROUNDS} interleaved runs.`);
  const folder = await mkdtemp(join(tmpdir(), 'topoplay-'));
  try {
    await build({
      configFile: false,
      logLevel: 'warn',
      publicDir: false,
      plugins: [kernels()],
      ssr: { noExternal: true },
      build: {
        ssr: 'bench/lu-trial.ts',
        outDir: join(folder, 'built'),
        emptyOutDir: false,
        rolldownOptions: {
          output: { entryFileNames: 'trial.mjs' },
          checks: { pluginTimings: false },
        },
      },
    });
    const { cavity } = (await import(
      pathToFileURL(join(folder, 'built/trial.mjs')).href
    )) as typeof Trials;
    const table: Record<string, object> = {};
    for (const [shape, count] of CASES)
      table[`${shape}, h = 1/${count}`] = await compare(
        cavity(shape, count),
        join(folder, 'matrix'),
      );
    console.table(table);
  } finally {
    await rm(folder, { recursive: true });
  }
}
