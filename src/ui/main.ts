import './styles/index.css';
import { parseLink } from '../io/link.ts';
import { readAddress } from './address.ts';
import { Playground } from './state/playground.ts';

// The worker starts first, and sets up its solver while the drawing code loads.
const link = readAddress() ?? parseLink('');
const playground = new Playground(link.problem);
void import('./page.ts').then(({ mountPage }) => mountPage(playground, link));
