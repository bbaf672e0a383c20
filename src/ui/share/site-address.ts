// Where others can reach this site, which the page cannot know when it runs on the user's computer.
import { parseSiteAddress } from '../../io/embed-code.ts';
import { div, element } from '../dom.ts';
import { attempt, faultLine } from '../panel/fields.ts';
import { Signal } from '../state/signal.ts';
import { recall, remember } from '../state/storage.ts';

const PRIVATE_HOST =
  /^$|(^|\.)(localhost|local)$|^\[::1\]$|^(127|10|0|192\.168|172\.(1[6-9]|2\d|3[01]))\.[\d.]+$/;

export const IS_LOCAL = location.protocol === 'file:' || PRIVATE_HOST.test(location.hostname);

export const THIS_SITE = new URL('.', location.href).href;

/** Empty while a local site has none. */
export const publicSite = new Signal(IS_LOCAL ? (recall('site') ?? '') : THIS_SITE);

/** The warning, with the field that mends it. */
export function addressQuestion(changed: () => void): HTMLElement {
  const fault = faultLine();
  const input = element('input', {
    class: 'value long',
    type: 'url',
    placeholder: 'https://example.edu/topoplay/',
    value: publicSite.value,
    'aria-describedby': fault.id,
  });
  const take = (complaint: HTMLElement): void => {
    publicSite.set('');
    attempt(complaint, () => input.value.trim() && publicSite.set(parseSiteAddress(input.value)));
    remember('site', publicSite.value);
    changed();
  };
  // Half an address is no mistake while it is being typed.
  input.addEventListener('input', () => take(fault.textContent ? fault : faultLine()));
  input.addEventListener('change', () => take(fault));
  return div(
    'stack warning',
    element(
      'p',
      {},
      'This page is served from your own computer or network, so a link to it will not work for others. ' +
        'Send the single file, or put topoplay on a web server and give its address here.',
    ),
    element('label', { class: 'labelled' }, 'Public address', input),
    fault,
  );
}
