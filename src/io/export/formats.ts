export const FORMATS = [
  'png',
  'gif',
  'json',
  'csv',
  'npy',
  'vti',
  'vtu',
  'svg',
  'dxf',
  'stl',
] as const;

export type Format = (typeof FORMATS)[number];
