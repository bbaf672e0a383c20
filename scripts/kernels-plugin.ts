import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';

const MODULE = 'virtual:kernels';
const RESOLVED = `\0${MODULE}`;
const FOLDER = fileURLToPath(new URL('../src/kernels', import.meta.url));

async function compile(): Promise<Uint8Array> {
  const { main } = await import('assemblyscript/asc');
  let binary: Uint8Array | undefined;
  const { error } = await main(
    [
      relative(process.cwd(), join(FOLDER, 'index.ts')),
      ...['--outFile', 'kernels.wasm', '--enable', 'simd', '--runtime', 'stub'],
      ...['--optimizeLevel', '3', '--shrinkLevel', '0', '--noAssert'],
      // It warns of SIMD values passed between files, as if they went out to JavaScript.
      ...['--disableWarning', '112'],
      // The kernels own no data: all memory is laid out by `Workspace`.
      ...['--importMemory', '--noExportMemory'],
    ],
    {
      stderr: process.stderr,
      writeFile(_name, contents) {
        if (typeof contents !== 'string') binary = contents;
      },
    },
  );
  if (error || !binary) throw new Error('The kernels do not compile.', { cause: error });
  return binary;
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
      if (latest?.sources !== sources) latest = { sources, binary: compile() };
      return `export default '${Buffer.from(await latest.binary).toString('base64')}';`;
    },
  };
}
