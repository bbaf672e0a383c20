// What a file is, by its first bytes and whatever its name.
import { InputError } from '../core/errors.ts';
import { LIMITS } from '../core/limits.ts';
import { utf16Order } from './text.ts';

const AS_PNG = 'Save it as a PNG.';
const EXPORT_ONLY = 'Open the JSON result of the design instead.';

const OTHER_KINDS: [start: RegExp, name: string, mend: string][] = [
  [/^\xff\xd8\xff/, 'a JPEG picture', AS_PNG],
  [/^GIF8/, 'a GIF', AS_PNG],
  [/^RIFF.{4}WEBP/s, 'a WebP picture', AS_PNG],
  [/^(II\*|MM.\*)/s, 'a TIFF picture', AS_PNG],
  [/^BM.{4}\0{4}/s, 'a BMP picture', AS_PNG],
  [/^%PDF/, 'a PDF', AS_PNG],
  [/^\s*(<\?xml.*)?<svg/s, 'an SVG drawing', AS_PNG],
  [/^MATLAB \d/, 'a MATLAB file', 'Save the field with writematrix(xPhys, "xPhys.csv").'],
  [/^.HDF\r\n/s, 'an HDF5 file', 'Save the field as CSV or NPY.'],
  [/^PK.{28}[^/]*\.npy/s, 'an NPZ archive', 'Save the one array with numpy.save.'],
  [/^PK.{2}.*(Content_Types|mimetype|xl\/)/s, 'a spreadsheet or a document', 'Save it as CSV.'],
  [/^\xd0\xcf.\xe0/s, 'a spreadsheet or a document', 'Save it as CSV.'],
  [/^(PK\p{Cc}{2}|\p{Cc}\x8b|7z\xbc)/u, 'a compressed archive', 'Unpack it first.'],
  [/^\{\\rtf/, 'rich text', 'Save it as plain text.'],
  [/^(# vtk|.*<VTKFile)/s, 'a VTK file', EXPORT_ONLY],
  [/^\s*0\s+SECTION/, 'a DXF drawing', EXPORT_ONLY],
  [/^\s*<(!doctype|html)/i, 'a web page', 'If it came from a link, download the raw file.'],
];

export const WHAT_OPENS =
  'topoplay reads problems and results as JSON, density fields as CSV, NPY or PNG, and models as STL.';

export function requireFileSize(bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return;
  throw new InputError(
    `The file has ${Math.ceil(bytes / 1e6)} MB, and the limit is ${LIMITS.fileBytes / 1e6} MB. Save it at a lower resolution.`,
  );
}

/** Eighty free bytes, and the number of facets. */
export const STL_HEADER_BYTES = 84;
export const STL_FACET_BYTES = 50;

/** It has no signature, but its length follows from its count. Some programs add a few bytes. */
export function isBinaryStl(bytes: Uint8Array): boolean {
  if (bytes.length < STL_HEADER_BYTES) return false;
  const count = new DataView(bytes.buffer, bytes.byteOffset).getUint32(STL_HEADER_BYTES - 4, true);
  const spare = bytes.length - STL_HEADER_BYTES - STL_FACET_BYTES * count;
  return spare === 0 || (count > 0 && spare > 0 && spare < STL_FACET_BYTES);
}

/** Throws for a file of any other kind, and names that kind if it can. */
export function kindOf(bytes: Uint8Array): 'png' | 'npy' | 'stl' | 'text' {
  requireFileSize(bytes.length);
  const head = String.fromCharCode(...bytes.subarray(0, 512));
  if (head.startsWith('\x89PNG')) return 'png';
  if (head.startsWith('\x93NUMPY')) return 'npy';
  // A binary STL may begin with "solid" too. A cut one is told by the zeros in its count.
  if (
    isBinaryStl(bytes) ||
    /^(\xef\xbb\xbf)?\s*solid\b.*(facet|endsolid|\0)|^[^\0{]{0,77}STL.*\0/is.test(head)
  )
    return 'stl';
  const other = head.startsWith('{"') ? undefined : OTHER_KINDS.find(([start]) => start.test(head));
  if (other) throw new InputError(`This is ${other[1]}, which cannot be opened. ${other[2]}`);
  if (utf16Order(bytes) || !bytes.subarray(0, 512).some((byte) => byte < 9)) return 'text';
  throw new InputError(`This is a binary file of another kind. ${WHAT_OPENS}`);
}
