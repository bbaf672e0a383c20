import './styles/index.css';
import { parseLink } from '../io/link.ts';
import { readAddress } from './address.ts';
import { Playground } from './state/playground.ts';

const link = readAddress() ?? parseLink('');
const playground = new Playground(link.problem);

// A worker cannot start while the page is busy, and setting up WebGL keeps it so. The worker goes
// first, while the drawing code loads.
void Promise.all([import('./page.ts'), playground.engine.started]).then(([{ mountPage }]) =>
  mountPage(playground, link),
);
