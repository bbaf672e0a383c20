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

/** Exports are of the optimizer's newest design. Says so when the stage shows something else. */
function caveat({ playground, display, challenge }: App): string | undefined {
  if (challenge.active) return 'This saves the optimizer’s design, and not your drawing.';
  if (display.replayed.value)
    return 'This saves the latest design, and not the one being replayed.';
  if (!playground.engine.snapshot.value?.fault) return undefined;
  return 'This saves the last problem that could be solved. Copy link keeps the present one.';
}

export function openExport(app: App): void {
  const { playground, display } = app;
  const note = caveat(app);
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
    note && element('p', {}, note),
    element('div', { class: 'stack' }, ...choices),
    fault,
  );
}
