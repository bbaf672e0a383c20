// `npm run build` makes all of dist/. With names of parts after `--`, it makes only those.
import { execFile } from 'node:child_process';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import { build, type UserConfig } from 'vite';
import { classicPage, library, ownScripts, page } from './bundles.ts';

const node = async (...words: string[]): Promise<string> =>
  (await promisify(execFile)(process.execPath, words, { maxBuffer: Infinity })).stdout;

const bundle = (config: UserConfig): Promise<unknown> =>
  build({ ...config, configFile: false, logLevel: 'warn' });

const remove = (path: string): Promise<void> => rm(path, { recursive: true, force: true });

async function writeSchema(kind: string): Promise<void> {
  await writeFile(`dist/site/${kind}.schema.json`, await node('dist/lib/cli.js', 'schema', kind));
}

const PARTS: Record<string, () => Promise<unknown>> = {
  // `npm run lint` checks the types. This only writes them down.
  types: () => node('node_modules/typescript/bin/tsc', '-p', 'tsconfig.types.json', '--noCheck'),
  async library() {
    await bundle(library);
    await Promise.all(['problem', 'result'].map(writeSchema));
  },
  page: () => remove('dist/site/assets').then(() => bundle(page)),
  classic: () => bundle(classicPage),
  embed: () => bundle(ownScripts['topoplay-embed.js']),
  gpu: () => bundle(ownScripts['topoplay-gpu.js']),
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(PARTS, name));
if (unknown !== undefined) {
  console.error(`There is no part "${unknown}". The parts are ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}

if (asked.length === 0) await remove('dist');
await mkdir('dist/site', { recursive: true });
await Promise.all((asked.length > 0 ? asked : Object.keys(PARTS)).map((name) => PARTS[name]()));
