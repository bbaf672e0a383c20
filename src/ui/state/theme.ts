import { DARK, LIGHT, type Palette } from '../../picture/palette.ts';
import { Signal } from './signal.ts';
import { remember } from './storage.ts';

/** Light or dark: as the link says, or as last chosen, or as the system is. */
export class Theme {
  readonly palette = new Signal<Palette>(LIGHT);
  private readonly system = matchMedia('(prefers-color-scheme: dark)');

  /** `linked` is the link's choice, which stays in the address until the user makes another. */
  constructor(
    private readonly root: HTMLElement,
    public linked?: string,
    private preferred?: string,
  ) {
    this.system.onchange = () => this.apply();
    this.apply();
  }

  get dark(): boolean {
    return this.palette.value === DARK;
  }

  choose(linked: string | undefined): void {
    this.linked = linked;
    this.apply();
  }

  toggle(): void {
    this.preferred = this.dark ? 'light' : 'dark';
    remember('theme', this.preferred);
    this.choose(undefined);
  }

  close(): void {
    this.system.onchange = null;
  }

  private apply(): void {
    const chosen = this.linked ?? this.preferred;
    const dark = chosen === 'dark' || (chosen !== 'light' && this.system.matches);
    this.root.dataset.theme = dark ? 'dark' : 'light';
    this.palette.set(dark ? DARK : LIGHT);
  }
}
