import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

/** The folders of the packages that a build has bundled. Vite's own list leaves out the workers'. */
export type Packages = Set<string>;

export function collectPackages(packages: Packages): Plugin {
  return {
    name: 'collect-packages',
    renderChunk(_, { moduleIds }) {
      for (const id of moduleIds) {
        const [folder] = /^[^\0]*node_modules\/(@[^/]+\/)?[^/]+/.exec(id) ?? [];
        if (folder) packages.add(folder);
      }
    },
  };
}

export function licencesOf(packages: Packages): string {
  const sections = [...packages].sort().map((folder) => {
    const read = (name: string): string => readFileSync(join(folder, name), 'utf8').trim();
    const { name, version, license } = JSON.parse(read('package.json')) as Record<string, string>;
    const texts = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
    return [`## ${name} ${version} (${license})`, ...texts.map(read)].join('\n\n');
  });
  return `${['# topoplay', readFileSync('LICENSE', 'utf8').trim(), ...sections].join('\n\n')}\n`;
}
