import { encode, FORMATS, type Format } from '../io/encode.ts';
import { openDialog } from './dialog.ts';
import { button, element, setText } from './dom.ts';
import { faultLine } from './panel/number-field.ts';
import type { App } from './state/app.ts';

const DESCRIPTIONS: Record<Format, { name: string; purpose: string; type: string }> = {
  png: {
    name: 'PNG',
    purpose: 'A picture of the design, with its loads and supports.',
    type: 'image/png',
  },
  json: {
    name: 'JSON',
    purpose: 'The problem, the history and the density field at full precision.',
    type: 'application/json',
  },
};

function download(name: string, bytes: Uint8Array, type: string): void {
  const href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>], { type }));
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function openExport({ playground, display }: App): void {
  const fault = faultLine();
  async function save(format: Format): Promise<void> {
    const result = await playground.engine.live.result();
    if (!result)
      return setText(fault, 'There is no design yet. Mend the problem on the stage first.');
    const name =
      result.problem.title
        .toLowerCase()
        .match(/[\p{L}\p{N}]+/gu)
        ?.join('-') ?? 'design';
    download(
      `${name}.${format}`,
      await encode(result, format, {
        view: display.view.grey ? 'density' : 'outline',
        mirror: display.mirrored.value,
      }),
      DESCRIPTIONS[format].type,
    );
    dialog.close();
  }
  const choices = FORMATS.map((format) => {
    const { name, purpose } = DESCRIPTIONS[format];
    return button(
      { class: 'card' },
      () => void save(format),
      element('strong', {}, name),
      element('span', {}, purpose),
    );
  });
  const dialog = openDialog(
    'Export',
    'narrow',
    element('div', { class: 'stack' }, ...choices),
    fault,
  );
}
