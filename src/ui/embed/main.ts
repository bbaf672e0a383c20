import { TopoPlay } from './element.ts';

// A course page may well hold the script tag once for each figure.
if (!customElements.get('topo-play')) customElements.define('topo-play', TopoPlay);
