import { InputError, messageOf } from '../../core/errors.ts';
import { withChanges } from '../../core/paths.ts';
import { damaged, requireFileSize } from '../../io/file-kind.ts';
import type { Contents } from '../../io/import/contents.ts';
import { withModel } from '../../io/import/design-space.ts';
import { fieldOfPixels, requirePixelCount } from '../../io/import/pixels.ts';
import { describeShape, scaledFraction } from '../../io/import/shape.ts';
import { isFlat, type Model } from '../../io/import/stl.ts';
import { unfolded } from '../../io/import/uses.ts';
import { isCutShort } from '../../io/import/whole-picture.ts';
import { presetNamed } from '../../io/presets.ts';
import { parseProblem } from '../../io/problem-file.ts';
import { storedFieldsOf } from '../../io/result-file.ts';
import type { Origin } from '../../run/live-messages.ts';
import { element } from '../dom.ts';
import type { App } from '../state/app.ts';
import { dismissToast, toast } from '../toast.ts';
import { openFieldDialog } from './field-dialog.ts';
import { onFileWorker } from './file-worker.ts';

const LONGEST_SIDE = 1500;

/** If a browser cannot draw one of these, the fault is the file's. */
const DRAWN_EVERYWHERE = /jpeg|gif|webp|bmp|svg/;

/** JPEG, SVG and the other pictures that a browser can draw. As an image, an SVG runs no script. */
async function readByBrowser(file: File): Promise<Contents | undefined> {
  const image = element('img', { src: URL.createObjectURL(file) });
  const loaded = await new Promise<Event>(
    (done) => (image.onload = image.onerror = done as () => void),
  );
  URL.revokeObjectURL(image.src);
  const { naturalWidth, naturalHeight } = image;
  if (loaded.type !== 'load' || naturalWidth * naturalHeight === 0) return undefined;
  requirePixelCount(naturalWidth, naturalHeight);
  const [width, height] = [naturalWidth, naturalHeight].map((side) =>
    Math.ceil((side * LONGEST_SIDE) / Math.max(naturalWidth, naturalHeight)),
  );
  const context = element('canvas', { width, height }).getContext('2d');
  context?.drawImage(image, 0, 0, width, height);
  const pixels = context?.getImageData(0, 0, width, height).data;
  if (!pixels) return undefined;
  const field = fieldOfPixels(width, height, (x, y, colour) => {
    for (let k = 0; k < 4; k++) colour[k] = pixels[4 * (y * width + x) + k] / 255;
  });
  return { field };
}

async function read(file: File): Promise<Contents> {
  requireFileSize(file.size);
  const buffer = await file.arrayBuffer().catch(() => {
    throw new InputError('It cannot be read. If it is a folder, choose a file in it.');
  });
  const bytes = new Uint8Array(buffer);
  try {
    return await onFileWorker((service) => service.read(bytes));
  } catch (error) {
    // A PNG or a text that our own readers refuse has a fault worth telling.
    const drawable = file.type.startsWith('image/') && bytes[0] !== 0x89;
    if (!drawable) throw error;
    const picture = !isCutShort(bytes) && (await readByBrowser(file));
    if (picture) return picture;
    throw DRAWN_EVERYWHERE.test(file.type) && /picture|GIF|SVG/.test(messageOf(error))
      ? damaged('picture')
      : error;
  }
}

function originOf({ result, field, repeatable }: Contents): Origin {
  if (!field || repeatable) return 'uniform';
  if (!result) return { density: field };
  storedFieldsOf(result);
  return { result };
}

/** A body on a 2D scene opens a blank box, since loads in a plane say nothing of it. */
function openModel({ playground, display, toolbox }: App, name: string, model: Model): void {
  const blank = {
    title: name.slice(0, 200),
    description: undefined,
    supports: [],
    loads: [],
    volumeFraction: 0.3,
  };
  const present = playground.problem.value;
  const base =
    display.spatial || isFlat(model) ? present : withChanges(presetNamed('cantilever-3d'), blank);
  const { problem, note } = withModel(base, model);
  playground.open(parseProblem({ ...problem, ...scaledFraction(base, problem) }));
  if (base !== present) toolbox.tool.set('supports');
  const placing = base === present ? note : note.replace(/ Loads.*/, '');
  toast(`${placing} ${describeShape(problem)}`, 'fault');
}

let latest: File | undefined;

/** The scene changes only once the whole file has been read and found good. */
export async function openFile(app: App, file: File): Promise<void> {
  latest = file;
  const patience = setTimeout(() => toast(`Reading ${file.name}…`), 500);
  try {
    const contents = await read(file).finally(() => clearTimeout(patience));
    if (file !== latest) return;
    const { problem, field, model, note } = unfolded(contents, app.playground.problem.value);
    const origin = originOf(contents);
    dismissToast();
    document.querySelector<HTMLDialogElement>('dialog[open]')?.close();
    if (problem) app.playground.open(problem, origin);
    else if (model) openModel(app, file.name, model);
    else if (field) return openFieldDialog(app, file.name, field, note);
    if (note) toast(note, 'fault');
  } catch (error) {
    toast(`${file.name} cannot be opened. ${messageOf(error)}`, 'fault');
  }
}
