import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { rename, writeFile } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';
import manifest from '../package.json' with { type: 'json' };

const MODULE = 'virtual:kernels';
const RESOLVED = `\0${MODULE}`;
const FOLDER = fileURLToPath(new URL('../src/kernels', import.meta.url));
const CACHE = fileURLToPath(new URL('../node_modules/.cache/topoplay', import.meta.url));

const FLAGS = [
  ...['--outFile', 'kernels.wasm', '--enable', 'simd', '--runtime', 'stub'],
  ...['--optimizeLevel', '3', '--shrinkLevel', '0', '--noAssert'],
  // It warns of SIMD values passed between files, as if they went out to JavaScript.
  ...['--disableWarning', '112'],
  // The kernels own no data: all memory is laid out by `Workspace`.
  ...['--importMemory', '--noExportMemory'],
];

async function compile(): Promise<Uint8Array> {
  const { main } = await import('assemblyscript/asc');
  let binary: Uint8Array | undefined;
  const { error } = await main([relative(process.cwd(), join(FOLDER, 'index.ts')), ...FLAGS], {
    stderr: process.stderr,
    writeFile(_name, contents) {
      if (typeof contents !== 'string') binary = contents;
    },
  });
  if (error || !binary) throw new Error('The kernels do not compile.', { cause: error });
  return binary;
}

/** Compiling takes seconds, so the binary is kept under a hash of all that decides it. */
async function compileOnce(sources: string): Promise<Uint8Array> {
  const recipe = JSON.stringify([manifest.devDependencies.assemblyscript, FLAGS, sources]);
  const path = join(CACHE, `${createHash('sha256').update(recipe).digest('hex')}.wasm`);
  if (existsSync(path)) return readFileSync(path);
  const binary = await compile();
  // Another process may be reading the cache, and must not meet half a file.
  const draft = `${path}.${randomUUID()}`;
  mkdirSync(CACHE, { recursive: true });
  await writeFile(draft, binary);
  await rename(draft, path);
  return binary;
}

/** The section of a module that imports only `env.memory`, with the bytes of that memory's limits. */
function importSection(...limits: number[]): Buffer {
  const entry = [1, 3, ...Buffer.from('env'), 6, ...Buffer.from('memory'), 2, ...limits];
  return Buffer.from([2, entry.length, ...entry]);
}

/** A module must say whether its memory is shared, and then give its most pages: 2¹⁶. Nothing else differs. */
function forSharedMemory(binary: Buffer): Buffer {
  const [plain, shared] = [importSection(0, 0), importSection(3, 0, 0x80, 0x80, 4)];
  const at = binary.indexOf(plain);
  if (at < 0) throw new Error('The kernels must import their memory and nothing else.');
  return Buffer.concat([binary.subarray(0, at), shared, binary.subarray(at + plain.length)]);
}

/** A build asks for the kernels once for each bundle and worker. */
let latest: { sources: string; binary: Promise<Uint8Array> } | undefined;

/** Compiles the AssemblyScript kernels and inlines them, so that no door has a file to fetch. */
export function kernels(): Plugin {
  return {
    name: 'kernels',
    resolveId: (id) => (id === MODULE ? RESOLVED : undefined),
    async load(id) {
      if (id !== RESOLVED) return undefined;
      const files = readdirSync(FOLDER).map((file) => join(FOLDER, file));
      for (const file of files) this.addWatchFile(file);
      const sources = files.map((file) => readFileSync(file, 'utf8')).join();
      if (latest?.sources !== sources) latest = { sources, binary: compileOnce(sources) };
      const binary = Buffer.from(await latest.binary);
      return `export default '${binary.toString('base64')}';
        export const forSharedMemory = '${forSharedMemory(binary).toString('base64')}';`;
    },
  };
}
