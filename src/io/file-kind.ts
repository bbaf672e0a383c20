// What a file is, by its first bytes and whatever its name.
import { InputError } from '../core/errors.ts';
import { LIMITS } from '../core/limits.ts';
import { utf16Order } from './text.ts';

const AS_PNG = 'Save it as a PNG.';
const AS_STL = 'Export the body as an STL.';
const EXPORT_ONLY = 'Open the JSON result of the design instead.';

const OTHER_KINDS: [start: RegExp, name: string, mend: string][] = [
  [/^\xff\xd8\xff/, 'a JPEG picture', AS_PNG],
  [/^GIF8/, 'a GIF', AS_PNG],
  [/^RIFF.{4}WEBP/s, 'a WebP picture', AS_PNG],
  [/^(II\*|MM.\*)/s, 'a TIFF picture', AS_PNG],
  [/^BM.{4}\0{4}/s, 'a BMP picture', AS_PNG],
  [/^%PDF/, 'a PDF', AS_PNG],
  [/^\s*(<\?xml.*)?<svg/s, 'an SVG drawing', AS_PNG],
  [/^MATLAB 7\.3/, 'a MATLAB file of version 7.3', 'Save it again with -v7.'],
  [
    /^(Octave-1-|# Created by Octave.*# name.*# name)/s,
    'an Octave file',
    'Save it again with -v7.',
  ],
  [/^.HDF\r\n/s, 'an HDF5 file', 'Save the field as CSV or NPY.'],
  [/^PK.{2}.*(3D\/|3dmodel)/s, 'a 3MF model', AS_STL],
  [/^PK.{2}.*(Content_Types|mimetype|xl\/)/s, 'a spreadsheet or a document', 'Save it as CSV.'],
  [/^\xd0\xcf.\xe0/s, 'a spreadsheet or a document', 'Save it as CSV.'],
  [/^(PK\p{Cc}{2}|\p{Cc}\x8b|7z\xbc)/u, 'a compressed archive', 'Unpack it first.'],
  [/^\{\\rtf/, 'rich text', 'Save it as plain text.'],
  [/^(# vtk|.*<VTKFile)/s, 'a VTK file', EXPORT_ONLY],
  [/^\s*0\s+SECTION/, 'a DXF drawing', EXPORT_ONLY],
  [/^\W{0,3}ISO-10303-21/, 'a STEP model', AS_STL],
  [/^.{72}S[ 0]{6}1\r?\n/, 'an IGES model', AS_STL],
  [/^\$(MeshFormat|NOD|Comments)/, 'a Gmsh mesh', AS_STL],
  [/^\*(heading|node)\b/im, 'an Abaqus or CalculiX deck', AS_STL],
  [
    /^(mtllib |v +[-.\d]\S* +[-.\d])|^# .*\b(Wavefront|OBJ File|Blender)\b/m,
    'an OBJ model',
    AS_STL,
  ],
  [/^ply\r?\n/, 'a PLY model', AS_STL],
  [/^glTF/, 'a glTF model', AS_STL],
  [/^(function .*\(|(from \S+ )?import \w|def \w+\()/m, 'a program', 'Open what it saves.'],
  [/^\s*<(!doctype|html)/i, 'a web page', 'If it came from a link, download the raw file.'],
];

export const WHAT_OPENS =
  'topoplay reads problems and results as JSON, density fields as CSV, NPY, MAT or PNG, and models as STL.';

export function damaged(noun: string): InputError {
  return new InputError(`The ${noun} is cut short or damaged. Save or copy it again.`);
}

/** Runs a decoder, whose own complaints would mean nothing to a user. */
export function decoding<Value>(noun: string, decode: () => Value): Value {
  try {
    return decode();
  } catch (error) {
    throw error instanceof InputError ? error : damaged(noun);
  }
}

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

/** A binary STL of the wrong length is told by its first facet: a unit normal or none, and three corners. */
function beginsAsStl(bytes: Uint8Array): boolean {
  if (bytes.length < STL_HEADER_BYTES + STL_FACET_BYTES) return false;
  const view = new DataView(bytes.buffer, bytes.byteOffset + STL_HEADER_BYTES);
  const numbers = Array.from({ length: 12 }, (_, k) => Math.abs(view.getFloat32(4 * k, true)));
  const normal = Math.hypot(...numbers.slice(0, 3));
  return (
    (normal === 0 || Math.abs(normal - 1) < 0.01) &&
    numbers.every((value) => value < 1e9) &&
    numbers.slice(3).some((value) => value > 1e-9)
  );
}

/** Throws for a file of any other kind, and names that kind if it can. */
export function kindOf(bytes: Uint8Array): 'png' | 'npy' | 'npz' | 'mat' | 'stl' | 'text' {
  requireFileSize(bytes.length);
  const head = String.fromCharCode(...bytes.subarray(0, 512));
  if (head.startsWith('\x89PNG')) return 'png';
  if (head.startsWith('\x93NUMPY')) return 'npy';
  if (/^PK.{28}[^/]*\.npy/s.test(head)) return 'npz';
  if (head.startsWith('MATLAB 5')) return 'mat';
  // A binary STL may begin with "solid" too. A cut one is told by the zeros in its count.
  if (
    isBinaryStl(bytes) ||
    /^(\xef\xbb\xbf)?\s*solid\b.*(facet|endsolid|\0)|^[^\0{]{0,77}STL.*\0/is.test(head)
  )
    return 'stl';
  const other = /^\W{0,3}\s*\{\s*"/.test(head)
    ? undefined
    : OTHER_KINDS.find(([start]) => start.test(head));
  if (other) throw new InputError(`This is ${other[1]}, which cannot be opened. ${other[2]}`);
  if (utf16Order(bytes) || !bytes.subarray(0, 512).some((byte) => byte < 9)) return 'text';
  if (beginsAsStl(bytes)) return 'stl';
  throw new InputError(`This is a binary file of another kind. ${WHAT_OPENS}`);
}
