// The outline as closed polygons, in the problem's own units.
import { roundToDigits } from '../../core/numbers.ts';
import { outlinesOf } from '../../geometry/contour.ts';
import { lengthUnit } from '../../problem/units.ts';
import { LIGHT } from '../../picture/palette.ts';
import { escapeMarkup } from '../markup.ts';
import type { Result } from '../result-file.ts';
import type { EncodeOptions } from './options.ts';
import { silhouetteOf } from './silhouette.ts';

const round = (length: number): number => roundToDigits(length, 7);

/** Of a drawing whose problem has no unit of length. */
const SVG_PIXELS = 1000;

export function encodeSvg(result: Result, options: EncodeOptions): string {
  const { figure, extent } = silhouetteOf(result, options);
  const [[left, bottom], [right, top]] = extent;
  const [width, height] = [right - left, top - bottom];
  const unit = lengthUnit(result.problem);
  const [scale, label] = unit === 'm' ? [1000, 'mm'] : unit ? [1, unit] : [SVG_PIXELS / width, ''];
  // In SVG, y points down.
  const loops = outlinesOf(figure).map(
    (loop) => `M${loop.map(([x, y]) => `${round(x - left)} ${round(top - y)}`).join('L')}Z`,
  );
  const colour = LIGHT.material.map((channel) => channel.toString(16).padStart(2, '0')).join('');
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<svg xmlns="http://www.w3.org/2000/svg" width="${round(scale * width)}${label}" height="${round(scale * height)}${label}" viewBox="0 0 ${width} ${height}">`,
    `<title>${escapeMarkup(result.problem.title)}</title>`,
    `<path fill="#${colour}" fill-rule="evenodd" d="${loops.join('\n')}"/>`,
    '</svg>\n',
  ].join('\n');
}

/** The values of $INSUNITS, which came after release 12. */
const DXF_UNITS = { in: 1, mm: 4, cm: 5, m: 6 };

/** A group code, which says what follows, and its value. */
type Group = [code: number, value: string | number];

/** Release 12, which every CAD and cutting program reads. */
export function encodeDxf(result: Result, options: EncodeOptions): string {
  const unit = lengthUnit(result.problem);
  const section = (name: string, groups: Group[]): Group[] => [
    [0, 'SECTION'],
    [2, name],
    ...groups,
    [0, 'ENDSEC'],
  ];
  const entity = (type: string, ...groups: Group[]): Group[] => [
    [0, type],
    [8, 'OUTLINE'],
    ...groups,
  ];
  const polylines = outlinesOf(silhouetteOf(result, options).figure).flatMap((loop) => [
    // Vertices follow (66), and the last joins the first (70).
    ...entity('POLYLINE', [66, 1], [10, 0], [20, 0], [30, 0], [70, 1]),
    ...loop.flatMap(([x, y]) => entity('VERTEX', [10, round(x)], [20, round(y)], [30, 0])),
    ...entity('SEQEND'),
  ]);
  const header: Group[] = [
    [9, '$ACADVER'],
    [1, 'AC1009'],
    [9, '$INSUNITS'],
    [70, unit ? DXF_UNITS[unit] : 0],
  ];
  return [...section('HEADER', header), ...section('ENTITIES', polylines), [0, 'EOF']]
    .map(([code, value]) => `${String(code).padStart(3)}\n${value}\n`)
    .join('');
}
