import { Constants } from '@babylonjs/core/Engines/constants';
import type { ShaderMaterial } from '@babylonjs/core/Materials/shaderMaterial';
import type { BaseTexture } from '@babylonjs/core/Materials/Textures/baseTexture';
import { RawTexture3D } from '@babylonjs/core/Materials/Textures/rawTexture3D';
import type { Mesh } from '@babylonjs/core/Meshes/mesh';
import type { TransformNode } from '@babylonjs/core/Meshes/transformNode';
import { RADIANS } from '../draw/ease';
import { addStandIn, createMesh, type Geometry, type Layer } from '../draw/layer';
import { createMaterial, setUniform, type Uniforms } from '../draw/material';
import { RealWorld } from '../draw/real-world';
import { LIGHT_OFFSET_CELLS, type LightVolume } from '../modelling/light';
import type { SkinDrawable } from '../modelling/skin';
import type { Outfit } from '../themes/wardrobe';
import { FENCE_SHADER } from './fence-shader';
import type { RoomModel } from './model';
import { roomShader } from './room-shader';
import { loadSkinTexture } from './skin-textures';
import type { RoomStyle } from './styles';

/** How the room is to be drawn in one frame. */
export interface Showing {
  style: RoomStyle;
  /** Those of the shader's defines that every pass shares. */
  defines: string[];
  outfit: Outfit | null;
  isFine: boolean;
  /** The hero is there to be stopped, and walls are cut away. */
  hasFences: boolean;
  hasLava: boolean;
  hasWave: boolean;
}

/** Sides go first, because they are the cheapest and hide some of the ground. */
const ZONES = ['SIDES', 'EDGES', 'OPEN'] as const;

/** The zones as they are being drawn. Each has a material for the theme alone, and one for all that the course wears. */
interface Zoned {
  key: string;
  passes: { mesh: Mesh; alone: ShaderMaterial; full: ShaderMaterial }[];
  /** The materials that are still to be compiled, each with a mesh to try it on. */
  waiting: [ShaderMaterial, Mesh][];
}

/** The room's meshes, each made when it is first drawn, and a material for each way that they have been drawn. */
export class RoomSurface {
  /** Settles when the scan's textures have been decoded, once they have been asked for. */
  textured: Promise<void> | null = null;
  private readonly own = {
    volumeOrigin: [0, 0, 0, 0],
    volumeScale: [0, 0, 0, 0],
    square: [1, 0, 0, 0],
    floorColor: [0, 0, 0, 0],
    wallColor: [0, 0, 0, 0],
  };
  private readonly materials = new Map<string, ShaderMaterial>();
  private readonly meshes = new Map<SkinDrawable, Mesh>();
  private textures: Map<SkinDrawable, BaseTexture | null> | null = null;
  private fenceMaterial: ShaderMaterial | null = null;
  private zoned: Zoned | null = null;
  private model: RoomModel | null = null;
  private volume: RawTexture3D | null = null;

  constructor(
    private readonly root: TransformNode,
    private readonly uniforms: Uniforms,
    private readonly shadowMap: BaseTexture,
  ) {
    // The one that a headset starts with.
    this.materialFor('', [], null);
  }

  setModel(model: RoomModel | null): void {
    for (const material of this.materials.values()) material.removeTexture('volume');
    for (const held of [...this.meshes.values(), ...(this.textures?.values() ?? []), this.volume])
      held?.dispose();
    this.meshes.clear();
    this.volume = this.zoned = this.textures = this.textured = null;
    this.model = model?.solid.indices.length ? model : null;
    if (!model) return;
    const { square, floorColor, wallColor } = this.own;
    setUniform(square, [Math.cos(model.box.yaw * RADIANS), Math.sin(model.box.yaw * RADIANS), 0], 0);
    setUniform(floorColor, model.colors.floor, 0);
    setUniform(wallColor, model.colors.wall, 0);
  }

  /** Null hides the room. */
  draw(showing: Showing | null): void {
    const { model } = this;
    for (const mesh of this.meshes.values()) mesh.isVisible = false;
    if (!model || !showing) return;
    const { style, isFine } = showing;
    const { solid, house, skin } = model;
    if (style === 'occlusion' && this.showZones(model, showing)) return;
    if (style !== 'colours' && style !== 'clay')
      return this.show(
        solid,
        style === 'lines' ? 'LINES' : '',
        showing,
        isFine ? solid.indices : model.coarseIndices,
      );
    if (style === 'colours') this.textured ??= this.loadTextures(model);
    // Clay stands in while the textures are decoded.
    if (style === 'colours' && this.textures) {
      for (const patch of skin) this.show(patch, this.textures.get(patch) ? 'SKIN TEXTURE' : 'SKIN', showing);
      this.show(house.caps, 'CAPS NEUTRAL', showing);
    } else {
      this.show(house.body, 'CLAY', showing);
      this.show(house.caps, 'CAPS', showing);
      this.show(house.glass, 'GLASS', showing);
    }
    this.show(house.trim, 'CLAY', showing);
    if (showing.hasFences && house.fences.indices.length > 0)
      this.meshOf(house.fences, this.fences(), 'glass').isVisible = true;
  }

  /** Over passthrough, draws each zone with its own cheap shader. It says no until they are all compiled. */
  private showZones({ zones }: RoomModel, { defines, outfit, hasLava, hasWave }: Showing): boolean {
    if (defines.includes('DOLLS_HOUSE')) return false;
    const { hasHadDepth } = RealWorld.of(this.root.getScene());
    const key = `${defines.join()}/${outfit?.key}/${hasLava}/${hasHadDepth}`;
    if (this.zoned?.key !== key) {
      const shared = `${hasLava ? '' : 'NO_LAVA'} ${hasHadDepth ? '' : 'NO_REAL_DEPTH'}`;
      const passes = ZONES.filter((zone) => zones[zone].indices.length > 0).map((zone) => {
        const [alone, full] = ['THEME_ALONE', outfit?.hasMoreThanTheme ? '' : 'THEME_ALONE'].map((coats) =>
          this.materialFor(`ZONE ZONE_${zone} ${shared} ${coats}`, defines, outfit),
        );
        return { mesh: this.meshOf(zones[zone], full, 'room'), alone, full };
      });
      // Both sets are compiled now, so that none is between a course's acts.
      const waiting = passes.flatMap(({ mesh, alone, full }) =>
        [...new Set([alone, full])].map((material): [ShaderMaterial, Mesh] => [material, mesh]),
      );
      this.zoned = { key, passes, waiting };
    }
    const { zoned } = this;
    // One on each frame at most, because a browser may compile while the frame waits.
    if (zoned.waiting.length > 0 && this.prepare(...zoned.waiting[0])) zoned.waiting.shift();
    if (zoned.waiting.length > 0 || hasWave) return false;
    const isAlone = outfit?.isThemeAlone();
    for (const { mesh, alone, full } of zoned.passes) {
      mesh.material = isAlone ? alone : full;
      mesh.isVisible = true;
    }
    return true;
  }

  private prepare(material: ShaderMaterial, mesh: Mesh): boolean {
    material.setTexture('volume', (this.volume ??= this.createVolume(this.model!.volume)));
    return material.isReady(mesh);
  }

  /** `pass` is the shader's defines for this drawable alone. */
  private show(
    drawable: SkinDrawable,
    pass: string,
    { defines, outfit }: Showing,
    indices = drawable.indices,
  ): void {
    if (indices.length === 0) return;
    let material = this.materialFor(pass, defines, outfit);
    const mesh = this.meshOf(drawable, material, pass === 'GLASS' ? 'glass' : 'room');
    // The room is shown bare while its outfit's shader compiles.
    if (outfit && !material.isReady(mesh)) material = this.materialFor(pass, defines, null);
    mesh.material = material;
    mesh.isVisible = true;
    if (mesh.getIndices() !== indices) mesh.setIndices(indices);
    if (outfit || defines.includes('DOLLS_HOUSE'))
      material.setTexture('volume', (this.volume ??= this.createVolume(this.model!.volume)));
  }

  private async loadTextures(model: RoomModel): Promise<void> {
    const scene = this.root.getScene();
    const loaded = await Promise.all(
      model.skin.map(async ({ texture }) => (texture ? loadSkinTexture(scene, texture.image) : null)),
    );
    if (this.model === model && !this.textures)
      this.textures = new Map(model.skin.map((patch, at) => [patch, loaded[at]]));
    else for (const texture of loaded) texture?.dispose();
  }

  private materialFor(pass: string, defines: string[], outfit: Outfit | null): ShaderMaterial {
    const key = `${pass}/${defines.join()}/${outfit?.key}`;
    let material = this.materials.get(key);
    if (material) return material;
    material = createMaterial(this.root.getScene(), roomShader(outfit?.glsl), {
      uniforms: { ...this.uniforms, ...this.own, ...outfit?.uniforms },
      defines: [...defines, ...pass.split(' '), outfit ? 'DRESSED' : ''].filter(Boolean),
      blended: pass === 'GLASS',
    });
    material.setTexture('shadowMap', this.shadowMap);
    // From outside, the doll's house loses its ceiling. A real wall hides things from either side.
    material.backFaceCulling = defines.includes('DOLLS_HOUSE');
    material.cullBackFaces = !pass.startsWith('CAPS');
    // One material serves every texture of a scan.
    if (pass.endsWith('TEXTURE')) {
      material.onBindObservable.add((mesh) =>
        material.getEffect().setTexture('skin', this.textures?.get(mesh.metadata as SkinDrawable) ?? null),
      );
    }
    this.materials.set(key, material);
    addStandIn(this.root, material);
    return material;
  }

  private fences(): ShaderMaterial {
    this.fenceMaterial ??= createMaterial(this.root.getScene(), FENCE_SHADER, {
      uniforms: this.uniforms,
      blended: true,
    });
    this.fenceMaterial.backFaceCulling = false;
    return this.fenceMaterial;
  }

  private meshOf(drawable: SkinDrawable, material: ShaderMaterial, layer: Layer): Mesh {
    let mesh = this.meshes.get(drawable);
    if (mesh) return mesh;
    const { positions, normals, paint, parts, indices, texture } = drawable;
    const attributes: Geometry['attributes'] = {
      position: [positions, 3],
      normal: [normals, 3],
      paint: [paint, 4],
      parts: [parts, 4],
    };
    if (texture) attributes.onTexture = [texture.uvs, 2];
    mesh = createMesh(this.root, layer, material, { attributes, indices });
    mesh.metadata = drawable;
    this.meshes.set(drawable, mesh);
    return mesh;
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
