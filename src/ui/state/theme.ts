import { DARK, LIGHT, type Palette } from '../../picture/palette.ts';
import { Signal } from './signal.ts';

const STORAGE_KEY = 'topoplay.theme';

function storedTheme(): string | undefined {
  try {
    return localStorage.getItem(STORAGE_KEY) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Light or dark: as the link says, or as last chosen, or as the system is. */
export class Theme {
  readonly palette = new Signal<Palette>(LIGHT);
  private readonly system = matchMedia('(prefers-color-scheme: dark)');

  private chosen?: string;

  /** `linked` is the link's choice, which stays in the address until the user makes another. */
  constructor(public linked?: string) {
    this.chosen = linked ?? storedTheme();
    this.system.addEventListener('change', () => this.apply());
    this.apply();
  }

  choose(linked: string): void {
    this.chosen = this.linked = linked;
    this.apply();
  }

  toggle(): void {
    this.linked = undefined;
    this.chosen = this.palette.value === DARK ? 'light' : 'dark';
    this.apply();
    try {
      localStorage.setItem(STORAGE_KEY, this.chosen);
    } catch {
      // Storage is only a convenience, and sandboxed frames have none.
    }
  }

  private apply(): void {
    const dark = this.chosen === 'dark' || (this.chosen !== 'light' && this.system.matches);
    document.documentElement.dataset.theme = dark ? 'dark' : 'light';
    this.palette.set(dark ? DARK : LIGHT);
  }
}
