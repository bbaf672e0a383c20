import type { Colour } from './picture.ts';

const hex = (value: number): Colour => [value >> 16, (value >> 8) & 255, value & 255];

export const LIGHT = {
  ground: hex(0xf6f5f1),
  paper: hex(0xffffff),
  material: hex(0x1c2330),
  passiveSolid: hex(0x45546f),
  passiveVoid: hex(0xe7e4da),
  wall: hex(0x3b465c),
  passiveWall: hex(0x66748f),
  body: hex(0x9aabc9),
  dryBody: hex(0xd9d6cc),
  wetBody: hex(0x3d9be0),
  section: hex(0xffd080),
  shadow: hex(0x1c2330),
  frame: hex(0xcfccc2),
  water: hex(0x8fcdf0),
  muted: hex(0x5f6877),
  support: hex(0x1f62c4),
  load: hex(0xc9500f),
  output: hex(0x12805c),
};

export type Palette = typeof LIGHT;

export const DARK: Palette = {
  ground: hex(0x12161d),
  paper: hex(0x1b212b),
  material: hex(0xe6e9ef),
  passiveSolid: hex(0xa5b4cf),
  passiveVoid: hex(0x090c11),
  wall: hex(0x56637c),
  passiveWall: hex(0x39445a),
  body: hex(0xb9c4d8),
  dryBody: hex(0xd9d6cc),
  wetBody: hex(0x3d9be0),
  section: hex(0xffd080),
  shadow: hex(0x000000),
  frame: hex(0x3a4352),
  water: hex(0x1f6494),
  muted: hex(0x9ba5b5),
  support: hex(0x76aaf7),
  load: hex(0xfb8f52),
  output: hex(0x4fd0a0),
};
