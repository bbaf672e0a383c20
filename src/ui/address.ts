import { messageOf } from '../core/errors.ts';
import { parsePlace } from '../io/guides.ts';
import { formatLink, isOn, parseLink, type Link } from '../io/link.ts';
import type { App } from './state/app.ts';
import type { Display } from './state/display.ts';
import { watchAll } from './state/signal.ts';
import { dismissToast, toast } from './toast.ts';

/** Browsers refuse an address that changes at every move of the pointer. */
const QUIET_MILLISECONDS = 150;
/** Safari throws after 100 changes in half a minute, which a long drag can reach. */
const REFUSED_MILLISECONDS = 2000;

/** The link in the address bar. If it cannot be followed, says why and returns nothing. */
export function readAddress(): Link | undefined {
  try {
    return parseLink(location.hash);
  } catch (error) {
    toast(`This link cannot be opened. ${messageOf(error)}`, 'fault');
    return undefined;
  }
}

/** Left out while the mirror is as the problem opens. */
export function mirrorKey({ mirrored, opensMirrored }: Display): string | undefined {
  return mirrored.value === opensMirrored ? undefined : String(mirrored.value);
}

export function currentLink({ playground, display, theme }: App): Link {
  const view = display.view.id === display.openingView ? undefined : display.view.id;
  return {
    problem: playground.problem.value,
    view,
    theme: theme.linked,
    mirror: mirrorKey(display),
    guide: display.guide.value,
    ...display.sight,
  };
}

const hashOf = (app: App): string => formatLink(currentLink(app));

export function showView({ display }: App, link: Link): void {
  const { view, mirror, guide } = link;
  if (parsePlace(guide, link.problem)) display.guide.set(guide);
  if (mirror !== undefined) display.mirrored.set(isOn(mirror));
  display.sight = link;
  if (view && display.choices.some(([id]) => id === view)) display.viewId.set(view);
}

/** Keeps the address and the problem in step. Each scene is one entry in the browser's history. */
export function followAddress(app: App): void {
  const { playground, display } = app;
  let written = { hash: hashOf(app), scene: playground.scene.value };
  let timer: number | undefined;

  function write(): void {
    timer = undefined;
    const now = { hash: hashOf(app), scene: playground.scene.value };
    try {
      if (now.hash !== written.hash)
        history[now.scene === written.scene ? 'replaceState' : 'pushState'](null, '', now.hash);
      written = now;
    } catch {
      timer = window.setTimeout(write, REFUSED_MILLISECONDS);
    }
  }
  watchAll(
    [
      playground.problem,
      playground.scene,
      display.viewId,
      display.orbit,
      display.cut,
      display.mirrored,
      display.guide,
      app.theme.palette,
    ],
    () => {
      timer ??= window.setTimeout(write, QUIET_MILLISECONDS);
    },
  );
  addEventListener('beforeunload', write);

  addEventListener('hashchange', () => {
    const link = readAddress();
    if (!link) return history.replaceState(null, '', written.hash);
    dismissToast();
    if (link.theme) app.theme.choose(link.theme);
    playground.open(link.problem);
    showView(app, link);
    written = { hash: hashOf(app), scene: playground.scene.value };
  });
}
