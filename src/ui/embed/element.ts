import { InputError, messageOf } from '../../core/errors.ts';
import { isRecord, withChanges, type Changes } from '../../core/paths.ts';
import { keysOfAttributes } from '../../io/attributes.ts';
import { baseOfKeys, DISPLAY_KEYS, keysOfHash, linkOfKeys, settingsOfKeys } from '../../io/link.ts';
import { presetNamed } from '../../io/presets.ts';
import { parseProblem } from '../../io/problem-file.ts';
import type { Result } from '../../io/result-file.ts';
import type { Setting } from '../../io/settings.ts';
import { isSection } from '../../io/sight-keys.ts';
import type { Problem } from '../../methods/registry.ts';
import { element, setText } from '../dom.ts';
import { faultLine } from '../panel/fields.ts';
import type { Playground } from '../state/playground.ts';
import { scriptFolder } from '../state/site-scripts.ts';
import {
  announceRun,
  listenToMessages,
  outerPage,
  PREFIX,
  type Commands,
  type Emit,
} from './messages.ts';
import { checkDisplay } from './offered.ts';
import { Player } from './player.ts';
import { playerStyles } from './styles.ts';

/** One that fills its page takes keys from the address too. */
function keysOfElement(host: HTMLElement, loaded?: Problem): Setting[] {
  const fromAddress = host.hasAttribute('standalone') ? keysOfHash(location.hash) : [];
  if (fromAddress.some(([key]) => key === 'preset' || key === 'problem')) return fromAddress;
  const attributes = [...host.attributes].map(({ name, value }): Setting => [name, value]);
  return [...keysOfAttributes(attributes, loaded), ...fromAddress];
}

/** The folder that the script came from. A single file has none. */
const source = (document.currentScript as HTMLScriptElement | null)?.src;
const HOME = /^(https?|file):/.test(source ?? '') ? new URL('.', source).href : undefined;
scriptFolder.address = HOME;

/** `<topo-play>`. `docs/embedding.md` describes its attributes, methods and events. */
export class TopoPlay extends HTMLElement {
  private readonly fault = faultLine();
  private readonly figure = element(
    'figure',
    { class: 'player', 'data-theme': 'light' },
    this.fault,
  );
  private readonly changes = new MutationObserver((records) => this.refresh(records));
  private readonly sight = new IntersectionObserver((entries) => {
    this.seen = entries[entries.length - 1].isIntersecting;
    this.player?.app.playground.engine.inSight.set(this.seen);
  });
  private seen = false;
  private player?: Player;
  private listening?: AbortController;
  /** What the attributes last asked for: the scene, and the settings on top of it. */
  private asked = { scene: '', settings: '' };
  /** What `load` put in the place of the attributes' problem, and the keys that went with that one. */
  private loaded?: { problem: Problem; stale: string[] };

  constructor() {
    super();
    const shadow = this.attachShadow({ mode: 'open' });
    shadow.adoptedStyleSheets = [playerStyles()];
    shadow.append(this.figure);
  }

  connectedCallback(): void {
    if (this.listening) return;
    const { signal } = (this.listening = new AbortController());
    listenToMessages(this, this.commands, signal);
    if (this.hasAttribute('standalone'))
      addEventListener('hashchange', () => this.refresh([{ attributeName: 'problem' }]), {
        signal,
      });
    // Set before this script had loaded, it hides the class's own.
    const early = Object.getOwnPropertyDescriptor(this, 'problem');
    if (early && Reflect.deleteProperty(this, 'problem')) this.problem = early.value;
    this.changes.observe(this, { attributes: true });
    this.sight.observe(this);
    this.refresh();
  }

  /** One that is only being moved is back by the next turn, and keeps its run. */
  disconnectedCallback(): void {
    setTimeout(() => {
      if (this.isConnected) return;
      this.listening?.abort();
      this.changes.disconnect();
      this.sight.disconnect();
      this.player?.close();
      this.listening = this.player = undefined;
      this.seen = false;
      this.figure.replaceChildren(this.fault);
    });
  }

  get problem(): Problem {
    return structuredClone(this.playground.problem.value);
  }

  set problem(problem: unknown) {
    this.setAttribute('problem', typeof problem === 'string' ? problem : JSON.stringify(problem));
  }

  /** Steers the run, as a slider does. */
  set(values: Changes): void {
    if (!isRecord(values))
      throw new InputError('Give the values by path, such as { "filter.radius": 3 }.');
    this.playground.edit(withChanges(this.playground.problem.value, values));
  }

  /** Runs another problem, or a preset, afresh. */
  load(problem: unknown): void {
    const named = typeof problem === 'string' && /^[\w-]+$/.test(problem);
    const next = named ? presetNamed(problem) : parseProblem(problem);
    this.changes.takeRecords();
    // Another method has other views and controls.
    const same = next.method === this.player?.app.playground.method.id;
    const lasting = DISPLAY_KEYS.filter((key) => same || (key !== 'view' && key !== 'controls'));
    // A method's own `section` is a setting, and goes with its problem.
    const keys = keysOfElement(this, next).filter(
      ([key, value]) =>
        !lasting.some((passive) => passive === key) || (key === 'section' && !isSection(value)),
    );
    this.loaded = { problem: next, stale: keys.map(String) };
    this.asked.scene = '';
    if (this.listening) this.refresh();
  }

  play(): void {
    this.playground.engine.paused.set(false);
  }

  pause(): void {
    this.playground.engine.paused.set(true);
  }

  restart(): void {
    this.playground.runAgain();
  }

  /** The result file of the present problem so far, or null if it cannot be solved. */
  async result(): Promise<Result | null> {
    return (await this.playground.engine.result()) ?? null;
  }

  private get playground(): Playground {
    const records = this.changes.takeRecords();
    if (records.length > 0) this.refresh(records);
    if (this.player) return this.player.app.playground;
    throw new InputError(this.fault.textContent || 'Put the element into the page first.');
  }

  private readonly commands: Commands = {
    set: ({ values }) => this.set(values as Changes),
    load: ({ problem }) => this.load(problem),
    play: () => this.play(),
    pause: () => this.pause(),
    restart: () => this.restart(),
    problem: () => this.problem,
    result: () => this.result(),
  };

  private readonly emit: Emit = (name, detail) => {
    this.dispatchEvent(new CustomEvent(PREFIX + name, { detail, bubbles: true, composed: true }));
    outerPage(this)?.postMessage({ type: PREFIX + name, ...detail }, '*');
  };

  /** A mistake in the attributes is shown, and leaves the scene as it was. */
  private refresh(records: Pick<MutationRecord, 'attributeName'>[] = []): void {
    if (records.some(({ attributeName: name }) => name === 'preset' || name === 'problem'))
      this.loaded = undefined;
    try {
      this.follow();
      setText(this.fault, '');
    } catch (error) {
      const message = messageOf(error);
      if (message === this.fault.textContent) return;
      setText(this.fault, message);
      setTimeout(() => this.emit('error', { message }));
    }
  }

  private follow(): void {
    const { loaded, player } = this;
    const keys = keysOfElement(this, loaded?.problem).filter(
      (key) => !loaded?.stale.includes(String(key)),
    );
    const base = loaded?.problem ?? baseOfKeys(keys);
    const settings = settingsOfKeys(keys, base);
    const asked = { scene: JSON.stringify(base), settings: JSON.stringify(settings) };
    const link = linkOfKeys(keys, base);
    checkDisplay(link);

    const newScene = !player || asked.scene !== this.asked.scene;
    if (!player) this.mount(link.problem);
    else if (newScene) player.app.playground.open(link.problem);
    else if (asked.settings !== this.asked.settings) player.app.playground.edit(link.problem);
    this.asked = asked;
    this.figure.ariaLabel = link.problem.title;
    const site = this.getAttribute('site');
    const home = site && /^https?:\/\//.test(site) ? site.replace(/\/*$/, '/') : HOME;
    this.player?.configure(link, home, newScene);
  }

  private mount(problem: Problem): void {
    const { app, parts } = (this.player = new Player(this.figure, problem));
    this.figure.append(...parts);
    announceRun(app.playground, this.emit);
    // After the page's own scripts have had their turn to listen.
    setTimeout(() => this.player && this.emit('ready', { problem: this.problem }));
    if (this.seen) queueMicrotask(() => app.playground.engine.inSight.set(true));
  }
}
