import { messageOf } from '../../core/errors.ts';
import { attributesOfLink } from '../../io/attributes.ts';
import { elementCode, EMBED_SCRIPT, iframeCode } from '../../io/embed-code.ts';
import { DISPLAY_KEYS } from '../../io/link.ts';
import { openDialog } from '../dialog.ts';
import { div, namedGroup, setText } from '../dom.ts';
import { faultLine } from '../panel/fields.ts';
import type { App } from '../state/app.ts';
import { loadScript } from '../state/site-scripts.ts';
import { embedOptions } from './embed-options.ts';
import { fileOffer, textOffer } from './offers.ts';
import { addressQuestion, IS_LOCAL, publicSite, THIS_SITE } from './site-address.ts';

const USUAL_HEIGHT = 440;
/** A preview lower than this has not loaded, or shows only a message. */
const LEAST_HEIGHT = 200;

/** The preview is the very element that the course page will get. */
export function openEmbed(app: App): void {
  const preview = document.createElement('topo-play');
  const fault = faultLine();
  const options = embedOptions(app, update);
  const frame = textOffer('Iframe', 'For any page or course system that takes HTML.');
  const tag = textOffer(
    'Element',
    'For a page of your own, whose scripts can set values and read results.',
  );

  function update(): void {
    const link = options.link();
    const keys = new Map(attributesOfLink(link));
    for (const key of DISPLAY_KEYS) if (!keys.has(key)) preview.removeAttribute(key);
    for (const [key, value] of keys) preview.setAttribute(key, value);
    const site = publicSite.value || THIS_SITE;
    const height = 10 * Math.ceil(preview.offsetHeight / 10);
    frame.show(iframeCode(link, site, height < LEAST_HEIGHT ? USUAL_HEIGHT : height));
    tag.show(elementCode(link, site));
  }
  update();
  loadScript(EMBED_SCRIPT).catch((error) => setText(fault, messageOf(error)));

  const file = fileOffer(app, options.link, IS_LOCAL);
  const offers = IS_LOCAL
    ? [file, addressQuestion(update), frame.root, tag.root]
    : [frame.root, tag.root, file];
  const dialog = openDialog(
    'Embed',
    'wide',
    div(
      'embed',
      namedGroup('Preview', 'embed-preview', fault, preview),
      options.root,
      div('stack', ...offers),
    ),
  );
  const sizing = new ResizeObserver(update);
  sizing.observe(preview);

  // The page's own run waits behind the dialog.
  const { inSight } = app.playground.engine;
  inSight.set(false);
  dialog.addEventListener('close', () => {
    sizing.disconnect();
    inSight.set(true);
  });
}
