import { formatLink, type Link } from '../../io/link.ts';
import { openDialog } from '../dialog.ts';
import type { App } from '../state/app.ts';
import { fileOffer, textOffer } from './offers.ts';
import { addressQuestion, publicSite } from './site-address.ts';
import { IS_LOCAL } from './local-host.ts';

/** For a link that could not simply be copied. */
export function openLinkDialog(app: App, link: Link): void {
  const address = (): string =>
    ((IS_LOCAL && publicSite.value) || location.href.split('#')[0]) + formatLink(link);

  const text = textOffer(
    'Link',
    'It holds the whole problem, and runs it afresh. To keep a design, export it.',
  );
  const show = (): void => text.show(address());
  show();
  openDialog(
    'Share',
    'medium',
    IS_LOCAL && fileOffer(app, () => link, true),
    IS_LOCAL && addressQuestion(show),
    text.root,
  );
  void text.copy();
}
