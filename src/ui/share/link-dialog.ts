import { formatLink } from '../../io/link.ts';
import { currentLink } from '../address.ts';
import { openDialog } from '../dialog.ts';
import type { App } from '../state/app.ts';
import { toast } from '../toast.ts';
import { copyText, fileOffer, textOffer } from './offers.ts';
import { addressQuestion, IS_LOCAL, publicSite } from './site-address.ts';

export async function copyLink(app: App): Promise<void> {
  const link = currentLink(app);
  const address = (): string =>
    ((IS_LOCAL && publicSite.value) || location.href.split('#')[0]) + formatLink(link);
  if (!IS_LOCAL && (await copyText(address())))
    return toast('Link copied. It holds the whole problem, and runs it afresh.');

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
  await text.copy();
}
