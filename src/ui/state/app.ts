import type { Challenge } from './challenge.ts';
import type { Display } from './display.ts';
import type { Playground } from './playground.ts';
import type { Theme } from './theme.ts';
import type { Toolbox } from './toolbox.ts';

/** All the state of a page. */
export interface App {
  playground: Playground;
  display: Display;
  toolbox: Toolbox;
  challenge: Challenge;
  theme: Theme;
}
