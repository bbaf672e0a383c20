import font from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?url&inline';
import { strToU8 } from 'fflate';
import rules from '../styles/player.css?inline';

let sheet: CSSStyleSheet | undefined;

/** One sheet for all players. A font cannot be declared in a shadow tree, so it goes to the page, under a name of its own. */
export function playerStyles(): CSSStyleSheet {
  if (sheet) return sheet;
  const bytes = strToU8(atob(font.slice(font.indexOf(',') + 1)), true);
  document.fonts.add(new FontFace('topoplay Inter', bytes, { weight: '100 900' }));
  sheet = new CSSStyleSheet();
  sheet.replaceSync(rules);
  return sheet;
}
