// Loaded on demand: KaTeX is a third of the size of all the rest.
import katex from 'katex';
import 'katex/dist/katex.min.css';

export function renderFormula(tex: string, target: HTMLElement): void {
  katex.render(String.raw`\displaystyle ${tex}`, target);
}
