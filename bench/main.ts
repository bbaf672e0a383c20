// `npm run bench [section...]`: every figure of docs/performance.md, from the built package.
import { cpus } from 'node:os';
import { benchLarge } from './large.ts';
import { benchLu } from './lu.ts';
import { benchMemory } from './memory.ts';
import { benchMma } from './mma.ts';
import { benchPage } from './page.ts';
import { benchScaling, benchSpace } from './space.ts';
import { benchSpeed } from './speed.ts';

const sections: Record<string, () => Promise<void> | void> = {
  speed: benchSpeed,
  space: benchSpace,
  scaling: benchScaling,
  large: benchLarge,
  lu: benchLu,
  mma: benchMma,
  memory: benchMemory,
  page: benchPage,
};
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(sections);

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`);
for (const name of chosen) {
  if (!(name in sections))
    throw new Error(`No section "${name}". Use ${Object.keys(sections).join(', ')}.`);
  await sections[name]();
}
