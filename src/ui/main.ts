import './styles/index.css';
import { parseLink } from '../io/link.ts';
import { readAddress } from './address.ts';
import { Playground } from './state/playground.ts';

const link = readAddress() ?? parseLink('');
const playground = new Playground(link.problem);

// A worker cannot start while the page is busy, and setting up WebGL keeps it so. The worker goes
// first, while the drawing code loads.
const started = Promise.race([
  playground.engine.ask((live) => live.configure({})),
  new Promise((resolve) => setTimeout(resolve, 1000)),
]);
void Promise.all([import('./page.ts'), started]).then(([{ mountPage }]) =>
  mountPage(playground, link),
);
