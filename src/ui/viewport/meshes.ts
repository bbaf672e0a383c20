// The flat parts of a picture as three.js meshes.
import {
  BufferAttribute,
  BufferGeometry,
  DataTexture,
  DoubleSide,
  InterleavedBuffer,
  InterleavedBufferAttribute,
  LinearFilter,
  Mesh,
  NearestFilter,
  ShaderMaterial,
  Sphere,
  type IUniform,
  type ShaderMaterialParameters,
} from 'three';
import markFragment from '../../../shaders/mark.frag?raw';
import markVertex from '../../../shaders/mark.vert?raw';
import sheetFragment from '../../../shaders/sheet.frag?raw';
import sheetVertex from '../../../shaders/sheet.vert?raw';
import { markBounds } from '../../picture/marks.ts';
import type { Facets, Mark, Raster, Sheet } from '../../picture/picture.ts';
import { latticeFacets } from '../../picture/raster.ts';

type Uniforms = Record<string, IUniform>;

/** A mesh whose shaders alone place it, so that three.js neither culls nor measures it. */
export class ShaderMesh extends Mesh<BufferGeometry, ShaderMaterial> {
  constructor(parameters: ShaderMaterialParameters, order = 0) {
    super(new BufferGeometry(), new ShaderMaterial(parameters));
    this.frustumCulled = false;
    this.renderOrder = order;
  }

  protected replaceGeometry(geometry: BufferGeometry): void {
    this.geometry.dispose();
    // three.js would otherwise measure the positions, which it takes to be three-dimensional.
    geometry.boundingSphere = new Sphere();
    this.geometry = geometry;
  }

  protected moveTo(points: Float32Array): void {
    (this.geometry.getAttribute('position') as BufferAttribute).set(points).needsUpdate = true;
  }
}

const FLAT = { transparent: true, depthTest: false, side: DoubleSide, forceSinglePass: true };

function geometryOf({ triangles, places }: Facets): BufferGeometry {
  return new BufferGeometry()
    .setIndex(new BufferAttribute(triangles, 1))
    .setAttribute('uv', new BufferAttribute(places, 2))
    .setAttribute('position', new BufferAttribute(new Float32Array(places.length), 2));
}

export class SheetMesh extends ShaderMesh {
  /** The facets that it has, or the name of their lattice. */
  private layout: Facets | string = '';
  private raster?: Raster;
  private texture = new DataTexture();

  constructor(shared: Uniforms, order: number) {
    const uniforms = {
      ...shared,
      raster: { value: null },
      crispness: { value: 0 },
      level: { value: 0.5 },
      opacity: { value: 1 },
      softRim: { value: false },
    };
    super({ ...FLAT, vertexShader: sheetVertex, fragmentShader: sheetFragment, uniforms }, order);
  }

  show(sheet: Sheet | undefined): void {
    this.visible = sheet !== undefined;
    if (!sheet) return;
    const layout = sheet.facets ?? sheet.cells.join();
    if (layout !== this.layout)
      this.replaceGeometry(geometryOf(sheet.facets ?? latticeFacets(sheet.cells)));
    this.layout = layout;
    this.moveTo(sheet.points);
    if (sheet.raster !== this.raster) this.upload(sheet.raster);
    this.material.uniforms.opacity.value = sheet.opacity;
    this.material.uniforms.softRim.value = sheet.softRim ?? false;
  }

  private upload(raster: Raster): void {
    const { width, height, texels, smooth } = raster;
    // A texture's size is fixed once it is in use.
    if (width !== this.raster?.width || height !== this.raster.height) {
      this.texture.dispose();
      this.texture = new DataTexture(null, width, height);
    }
    this.texture.image.data = new Uint8Array(texels.buffer);
    this.texture.minFilter = this.texture.magFilter = smooth ? LinearFilter : NearestFilter;
    this.texture.needsUpdate = true;
    this.material.uniforms.raster.value = this.texture;
    this.material.uniforms.crispness.value = raster.crispness;
    this.material.uniforms.level.value = raster.level ?? 0.5;
    this.raster = raster;
  }
}

/** A vertex's position, then its mark's corners, radius and colour. */
const VERTEX_LENGTH = 12;

export class MarkMesh extends ShaderMesh {
  private vertices = new InterleavedBuffer(new Float32Array(), VERTEX_LENGTH);

  constructor(uniforms: Uniforms, order: number) {
    super({ ...FLAT, vertexShader: markVertex, fragmentShader: markFragment, uniforms }, order);
  }

  show(marks: Mark[]): void {
    this.visible = marks.length > 0;
    if (this.vertices.count < 6 * marks.length) this.reserve(2 * marks.length);
    marks.forEach((mark, index) => {
      const [left, top, right, bottom] = markBounds(mark);
      const ink = mark.colour.map((channel) => channel / 255);
      const vertex = [0, 0, ...mark.corners.flat(), mark.radius, ...ink];
      for (let k = 0; k < 6; k++) {
        vertex[0] = k % 2 === 0 ? left : right;
        vertex[1] = k === 0 || k === 1 || k === 3 ? top : bottom;
        this.vertices.set(vertex, (6 * index + k) * VERTEX_LENGTH);
      }
    });
    this.vertices.needsUpdate = true;
    this.geometry.setDrawRange(0, 6 * marks.length);
  }

  private reserve(markCount: number): void {
    this.vertices = new InterleavedBuffer(
      new Float32Array(6 * markCount * VERTEX_LENGTH),
      VERTEX_LENGTH,
    );
    const part = (length: number, offset: number): InterleavedBufferAttribute =>
      new InterleavedBufferAttribute(this.vertices, length, offset);
    this.replaceGeometry(
      new BufferGeometry()
        .setAttribute('position', part(2, 0))
        .setAttribute('firstCorners', part(4, 2))
        .setAttribute('lastCornerAndRadius', part(3, 6))
        .setAttribute('colour', part(3, 9)),
    );
  }
}
