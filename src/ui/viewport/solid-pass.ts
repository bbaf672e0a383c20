import {
  BufferAttribute,
  BufferGeometry,
  Camera,
  Matrix3,
  PlaneGeometry,
  Scene,
  Vector2,
  WebGLRenderTarget,
  type IUniform,
  type WebGLRenderer,
} from 'three';
import solidFragment from '../../../shaders/solid.frag?raw';
import solidVertex from '../../../shaders/solid.vert?raw';
import type { Solid } from '../../picture/picture.ts';
import { ShaderMesh } from './meshes.ts';

class SolidMesh extends ShaderMesh {
  private shown?: Solid;

  constructor(size: IUniform) {
    const uniforms = {
      size,
      basis: { value: new Matrix3() },
      origin: { value: new Vector2() },
      scale: { value: 1 },
      depth: { value: 1 },
    };
    super({ vertexShader: solidVertex, fragmentShader: solidFragment, uniforms });
  }

  /** Turning a body uploads nothing, and deforming it only its points. */
  show(solid: Solid | undefined): void {
    this.visible = solid !== undefined;
    if (!solid) return;
    const { points, normals, colours, triangles, camera, depth } = solid;
    if (triangles !== this.shown?.triangles || colours !== this.shown.colours) {
      const geometry = new BufferGeometry()
        .setIndex(new BufferAttribute(triangles, 1))
        .setAttribute('position', new BufferAttribute(points.slice(), 3))
        .setAttribute('normal', new BufferAttribute(normals, 3))
        .setAttribute('colour', new BufferAttribute(colours, 3, true));
      this.replaceGeometry(geometry);
    } else if (points !== this.shown.points) this.moveTo(points);
    this.shown = solid;
    const { uniforms } = this.material;
    (uniforms.basis.value as Matrix3).fromArray(camera.basis?.flat() ?? []).transpose();
    (uniforms.origin.value as Vector2).fromArray(camera.origin);
    uniforms.scale.value = camera.scale;
    uniforms.depth.value = depth;
  }
}

const OVERLAY = {
  vertexShader: 'void main() { gl_Position = vec4(position, 1.0); }',
  fragmentShader:
    'uniform sampler2D bodies; void main() { gl_FragColor = texelFetch(bodies, ivec2(gl_FragCoord.xy), 0); }',
  transparent: true,
  premultipliedAlpha: true,
  depthTest: false,
};

/**
 * The bodies of a picture, as one sheet among its flat parts. They are drawn apart, with the depth
 * and the multisampling that the canvas goes without.
 */
export class SolidPass extends ShaderMesh {
  private readonly target = new WebGLRenderTarget(1, 1, { samples: 4, resolveDepthBuffer: false });
  private readonly scene = new Scene();
  private readonly meshes: SolidMesh[] = [];

  constructor(
    private readonly size: IUniform,
    order: number,
  ) {
    super(OVERLAY, order);
    this.replaceGeometry(new PlaneGeometry(2, 2));
    this.material.uniforms.bodies = { value: this.target.texture };
  }

  show(renderer: WebGLRenderer, solids: Solid[]): void {
    this.visible = solids.length > 0;
    if (!this.visible) return;
    while (this.meshes.length < solids.length) {
      this.meshes.push(new SolidMesh(this.size));
      this.scene.add(this.meshes[this.meshes.length - 1]);
    }
    this.meshes.forEach((mesh, index) => mesh.show(solids.at(index)));
    this.target.setSize(renderer.domElement.width, renderer.domElement.height);
    renderer.setRenderTarget(this.target);
    renderer.setClearColor(0, 0);
    renderer.render(this.scene, new Camera());
    renderer.setRenderTarget(null);
  }
}
