import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { build } from 'vite';
import { classicPage, library, ownScripts, page } from './bundles.ts';

for (const bundle of [page, classicPage, ...Object.values(ownScripts), library])
  await build({ ...bundle, configFile: false, logLevel: 'warn' });

for (const kind of ['problem', 'result']) {
  const schema = execFileSync(process.execPath, ['dist/lib/cli.js', 'schema', kind]);
  writeFileSync(`dist/site/${kind}.schema.json`, schema);
}
