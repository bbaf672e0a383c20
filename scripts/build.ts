import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { build } from 'vite';
import { classicPage, library, ownScripts, page } from './bundles.ts';

// The library's types are made meanwhile.
const compiler = ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.types.json'];
const types = once(spawn(process.execPath, compiler, { stdio: 'inherit' }), 'exit');

for (const bundle of [page, classicPage, ...Object.values(ownScripts), library])
  await build({ ...bundle, configFile: false, logLevel: 'warn' });

for (const kind of ['problem', 'result']) {
  const schema = execFileSync(process.execPath, ['dist/lib/cli.js', 'schema', kind]);
  writeFileSync(`dist/site/${kind}.schema.json`, schema);
}

const [status] = (await types) as [number | null];
process.exitCode = status ?? 1;
