import './styles/index.css';
import { parseLink } from '../io/link.ts';
import { Playground } from './state/playground.ts';

// The worker starts first, and sets up its solver while the drawing code loads.
const playground = new Playground(parseLink(location.hash).problem);

void import('./page.ts').then(({ mountPage }) => mountPage(playground));
