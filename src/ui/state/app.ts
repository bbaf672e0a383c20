import { Challenge } from './challenge.ts';
import { Display } from './display.ts';
import type { Playground } from './playground.ts';
import type { Theme } from './theme.ts';
import { Toolbox } from './toolbox.ts';

/** All the state of a page or of an embed. */
export interface App {
  playground: Playground;
  display: Display;
  toolbox: Toolbox;
  challenge: Challenge;
  theme: Theme;
}

export function createApp(playground: Playground, theme: Theme): App {
  return {
    playground,
    display: new Display(playground),
    toolbox: new Toolbox(),
    challenge: new Challenge(playground),
    theme,
  };
}
