import { Constants } from '@babylonjs/core/Engines/constants';
import type { ShaderMaterial } from '@babylonjs/core/Materials/shaderMaterial';
import type { BaseTexture } from '@babylonjs/core/Materials/Textures/baseTexture';
import { RawTexture3D } from '@babylonjs/core/Materials/Textures/rawTexture3D';
import type { Mesh } from '@babylonjs/core/Meshes/mesh';
import type { TransformNode } from '@babylonjs/core/Meshes/transformNode';
import { RADIANS } from '../draw/ease';
import { addStandIn, createMesh } from '../draw/layer';
import { createMaterial, setUniform, type Uniforms } from '../draw/material';
import { LIGHT_OFFSET_CELLS, type LightVolume } from '../modelling/light';
import type { RoomModel } from './model';
import { roomShader } from './room-shader';
import type { Outfit } from '../themes/wardrobe';

/** The room's mesh, with a material for each set of the shader's defines that has been asked for. */
export class RoomSurface {
  private readonly own = { volumeOrigin: [0, 0, 0, 0], volumeScale: [0, 0, 0, 0], square: [1, 0, 0, 0] };
  private readonly materials = new Map<string, ShaderMaterial>();
  private model: RoomModel | null = null;
  private mesh: Mesh | null = null;
  private volume: RawTexture3D | null = null;

  constructor(
    private readonly root: TransformNode,
    private readonly uniforms: Uniforms,
    private readonly shadowMap: BaseTexture,
  ) {
    // The one that a headset starts with.
    this.materialFor([], null);
  }

  setModel(model: RoomModel | null): void {
    for (const material of this.materials.values()) material.removeTexture('volume');
    this.mesh?.dispose();
    this.volume?.dispose();
    this.mesh = this.volume = null;
    this.model = model?.indices.length ? model : null;
  }

  /** Null hides the room. */
  draw(defines: string[] | null, outfit: Outfit | null, isFine: boolean): void {
    const { model } = this;
    if (this.mesh) this.mesh.isVisible = defines !== null;
    if (!model || !defines) return;
    let material = this.materialFor(defines, outfit);
    this.mesh ??= this.createMesh(model, material);
    // The room is shown bare while its outfit's shader compiles.
    if (outfit && !material.isReady(this.mesh)) material = this.materialFor(defines, null);
    this.mesh.material = material;
    const indices = isFine ? model.indices : model.coarseIndices;
    if (this.mesh.getIndices() !== indices) this.mesh.setIndices(indices);
    if (outfit || defines.includes('CLAY'))
      material.setTexture('volume', (this.volume ??= this.createVolume(model.volume)));
  }

  private materialFor(defines: string[], outfit: Outfit | null): ShaderMaterial {
    const key = `${defines.join()} ${outfit?.key}`;
    let material = this.materials.get(key);
    if (material) return material;
    material = createMaterial(this.root.getScene(), roomShader(outfit?.glsl), {
      uniforms: { ...this.uniforms, ...this.own, ...outfit?.uniforms },
      defines: outfit ? [...defines, 'DRESSED'] : defines,
    });
    material.setTexture('shadowMap', this.shadowMap);
    // From outside, the doll's house loses its near walls. A real wall hides things from either side.
    material.backFaceCulling = defines.includes('DOLLS_HOUSE');
    this.materials.set(key, material);
    addStandIn(this.root, material);
    return material;
  }

  private createMesh(
    { positions, normals, clay, lines, indices, box }: RoomModel,
    material: ShaderMaterial,
  ): Mesh {
    setUniform(this.own.square, [Math.cos(box.yaw * RADIANS), Math.sin(box.yaw * RADIANS), 0], 0);
    return createMesh(this.root, 'room', material, {
      attributes: { position: [positions, 3], normal: [normals, 3], clay: [clay, 4], lines: [lines, 4] },
      indices,
    });
  }

  private createVolume({ origin, cellM, cells, light }: LightVolume): RawTexture3D {
    setUniform(this.own.volumeOrigin, origin, LIGHT_OFFSET_CELLS * cellM);
    setUniform(
      this.own.volumeScale,
      cells.map((count) => 1 / (count * cellM)),
      0,
    );
    const [format, sampling] = [Constants.TEXTUREFORMAT_RGBA, Constants.TEXTURE_BILINEAR_SAMPLINGMODE];
    return new RawTexture3D(light, ...cells, format, this.root.getScene(), false, false, sampling);
  }
}
