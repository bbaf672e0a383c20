import { clamp } from '../core/numbers.ts';
import { element, type Attributes } from './dom.ts';

export function createSlider(
  attributes: Attributes,
  moved: (value: number) => void,
): HTMLInputElement {
  const slider = element('input', { type: 'range', ...attributes });
  slider.addEventListener('input', () => moved(slider.valueAsNumber));
  return slider;
}

/** Sets its value, and fills its track that far. */
export function showOnSlider(slider: HTMLInputElement, value: number): void {
  const [min, max] = [slider.min, slider.max].map(Number);
  slider.valueAsNumber = value;
  slider.style.setProperty('--share', String(clamp((value - min) / (max - min) || 0, 0, 1)));
}
