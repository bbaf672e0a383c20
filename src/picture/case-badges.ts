// Loads that do not act together carry the number of their load case.
import type { Vector } from '../mesh/grid.ts';
import { between, distance, minus, perpendicular, plus, unit } from '../mesh/vectors.ts';
import type { ItemSymbol } from './look.ts';
import { disc } from './marks.ts';
import type { Palette } from './palette.ts';
import type { Drawing, Word } from './picture.ts';

/** A numbered disc by each load's arrow. None if there is only one case. */
export function caseBadges(symbols: ItemSymbol[], palette: Palette, zoom: number): Drawing {
  const loads = symbols.filter(({ item }) => item.force);
  const several = new Set(loads.map(({ item }) => item.case ?? 1)).size > 1;
  const radius = Math.max(7.5, 9.5 * zoom);
  const words: Word[] = [];
  for (const { item, anchor, grip = anchor } of several ? loads : []) {
    const along = unit(minus(grip, anchor), [0, -1]);
    const across = perpendicular(along);
    // To the left of a single arrow, or above it. A comb has no room between its arrows.
    const aside = across[0] + across[1] < 0 ? across : perpendicular(perpendicular(across));
    const step = item.at.point ? aside : along;
    let at: Vector = item.at.point
      ? plus(between(anchor, grip, 0.62), aside, radius + 8 * zoom)
      : plus(grip, along, radius + 3);
    while (words.some((other) => distance(other.at, at) < 2 * radius))
      at = plus(at, step, radius / 2);
    words.push({ text: String(item.case ?? 1), at, size: 1.35 * radius, colour: palette.paper });
  }
  return { sheets: [], marks: words.map(({ at }) => disc(at, radius, palette.load)), words };
}
