import { formatLink, isOn, type Link } from '../../io/link.ts';
import type { Problem } from '../../methods/registry.ts';
import { aspectOf } from '../../picture/still.ts';
import { formatObjective } from '../../views/wording.ts';
import { mirrorKey } from '../address.ts';
import { statusLine, transportButtons } from '../dock/transport.ts';
import { button, div, element, fill, setText } from '../dom.ts';
import { createControl } from '../panel/control.ts';
import { deskSlot } from '../panel/desk-slot.ts';
import type { Part } from '../panel/fields.ts';
import { panelControls } from '../panel/sliders.ts';
import { createApp, type App } from '../state/app.ts';
import { Playground } from '../state/playground.ts';
import { Signal, watchAll } from '../state/signal.ts';
import { Theme } from '../state/theme.ts';
import { cutBar, viewBar } from '../viewport/toolbars.ts';
import { createViewport } from '../viewport/viewport.ts';
import { controlName, CUT, parseControls, VIEWS } from './offered.ts';

/** The compact playground: the viewport, the controls that an instructor chose, and a line of numbers. */
export class Player {
  readonly app: App;
  readonly parts: HTMLElement[];
  private readonly frame = div('frame');
  private readonly controls = div('controls');
  private readonly caption = element('figcaption');
  private readonly away = element('a', { target: '_blank', rel: 'noopener' }, 'Open in topoplay');
  private readonly views: HTMLElement;
  private readonly cut = div('cut-row');
  private knobs: Part[] = [];
  private closeViewport?: () => void;
  /** What Reset goes back to. */
  private readonly given = new Signal<Problem | undefined>(undefined);
  private link?: Link;
  private site?: string;
  private waiting = false;

  constructor(root: HTMLElement, problem: Problem) {
    const playground = new Playground(problem, false);
    this.app = createApp(playground, new Theme(root));
    this.views = viewBar(this.app);
    this.cut.append(cutBar(this.app));
    const { engine } = playground;
    const { display } = this.app;

    const score = element('span', { class: 'score' });
    engine.snapshot.watch((snapshot) => {
      const objective = snapshot?.objectives.at(-1);
      setText(score, objective === undefined ? '' : formatObjective(playground.goal, objective));
    });
    const reset = button({ class: 'link' }, () => this.reset(), 'Reset');
    watchAll([playground.problem, this.given, display.mirrored], () => {
      const now = playground.problem.value;
      for (const knob of this.knobs) knob.show(now);
      reset.hidden = JSON.stringify(now) === JSON.stringify(this.given.value ?? now);
      this.frame.style.setProperty(
        '--aspect',
        String(aspectOf({ problem: now }, display.mirrored.value)),
      );
    });
    // Packing a problem at every move of a drag would be wasted.
    for (const name of ['pointerenter', 'focus', 'click'])
      this.away.addEventListener(name, () => this.aimLink());
    // Without autoplay, a student's first touch is a wish to see it run.
    for (const name of ['input', 'pointerdown']) {
      (name === 'input' ? this.controls : this.frame).addEventListener(name, () => {
        if (this.waiting) engine.paused.set(false);
      });
    }
    engine.paused.watch((paused) => (this.waiting &&= paused));
    engine.inSight.watch((seen) => seen && this.mountViewport());

    this.parts = [
      this.frame,
      deskSlot(this.app),
      div('bar', transportButtons(playground)[0], this.controls),
      div('foot', div('state', score, statusLine(playground)), reset, this.away),
      this.caption,
    ];
  }

  /** Acts on what differs from the last link, so that what a student chose otherwise stays. */
  configure(link: Link, site: string | undefined, newScene: boolean): void {
    const { playground, display, toolbox, theme } = this.app;
    const before = newScene ? undefined : this.link;
    this.given.set(link.problem);
    [this.link, this.site] = [link, site];
    theme.choose(link.theme);
    toolbox.freedom.set(isOn(link.drag) ? 'move' : 'none');
    setText(this.caption, link.caption ?? '');
    this.away.hidden = site === undefined;
    this.aimLink();
    if (!before || before.view !== link.view) display.viewId.set(link.view || display.openingView);
    if (!before || before.autoplay !== link.autoplay)
      playground.engine.paused.set((this.waiting = !isOn(link.autoplay)));
    display.mirrored.set(link.mirror === undefined ? display.opensMirrored : isOn(link.mirror));
    if (
      !before ||
      (['orbit', 'section', 'threshold'] as const).some((key) => before[key] !== link[key])
    )
      display.sight = link;
    if (before && before.controls === link.controls) return;

    const names = parseControls(playground.method, link.controls);
    const all = panelControls(playground.method);
    this.knobs = names
      .flatMap((name) => all.filter((each) => controlName(each) === name))
      .map((each) => createControl(playground, each));
    for (const knob of this.knobs) knob.show(playground.problem.value);
    fill(this.controls, ...this.knobs.map(({ root }) => root));
    this.views.hidden = !names.includes(VIEWS);
    this.cut.hidden = !names.includes(CUT);
  }

  close(): void {
    this.app.playground.engine.close();
    this.app.theme.close();
    this.closeViewport?.();
  }

  private reset(): void {
    const { playground, display } = this.app;
    display.selection.set(undefined);
    playground.edit(this.given.value ?? playground.scene.value, { fresh: true });
  }

  private aimLink(): void {
    const { playground, display } = this.app;
    const hash = formatLink({
      problem: playground.problem.value,
      view: display.view.id,
      mirror: mirrorKey(display),
      ...display.sight,
    });
    if (this.site) this.away.href = `${this.site}index.html${hash}`;
  }

  /** Not before it is seen: a page has only so many WebGL contexts. */
  private mountViewport(): void {
    if (this.closeViewport) return;
    const { root, legend, close } = createViewport(this.app);
    const { display } = this.app;
    display.viewId.watch(() => (legend.hidden = display.view.id === 'outline'));
    root.append(legend);
    fill(this.frame, this.views, root, this.cut);
    this.closeViewport = close;
  }
}
