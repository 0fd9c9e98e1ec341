import { Constants } from '@babylonjs/core/Engines/constants';
import type { BaseTexture } from '@babylonjs/core/Materials/Textures/baseTexture';
import { RawTexture3D } from '@babylonjs/core/Materials/Textures/rawTexture3D';
import type { TransformNode } from '@babylonjs/core/Meshes/transformNode';
import { RADIANS } from '../draw/ease';
import { addStandIn, createMesh, type Geometry, type ShaderMesh } from '../draw/layer';
import { createMaterial, setUniform, type Uniforms } from '../draw/material';
import type { ThriftyMaterial } from '../draw/thrifty-material';
import type { Chunks } from '../modelling/chunks';
import type { Drawable } from '../modelling/drawable';
import { LIGHT_OFFSET_CELLS, type LightVolume } from '../modelling/light';
import type { SkinDrawable } from '../modelling/skin';
import type { Outfit } from '../themes/wardrobe';
import { ChunkedMesh } from './chunked-mesh';
import { FENCE_SHADER } from './fence-shader';
import type { RoomModel } from './model';
import type { Outlook } from './outlook';
import { roomShader } from './room-shader';
import { loadSkinTexture } from './skin-textures';
import type { RoomStyle } from './styles';
import { ZonedRoom, ZONES, type Wear } from './zoned-room';

/** How the room is to be drawn in one frame. */
export interface Showing {
  style: RoomStyle;
  isDollsHouse: boolean;
  /** Without baked light. */
  isPlain: boolean;
  outfit: Outfit | null;
  isFine: boolean;
  /** The most that the course has at once, and whether any is open now. */
  openings: number;
  hasOpening: boolean;
  /** The hero is there to be stopped, and walls are cut away. */
  hasFences: boolean;
  hasLava: boolean;
  hasWave: boolean;
}

/** The uniforms that nearly every pixel over passthrough reads. Each takes one of a shader's fifteen varyings. */
const READ_BY_ZONES = ['heroGround', 'shadowOrigin', 'shadowScale', 'lantern', 'lava', 'realLight'];

const hide = (mesh: ShaderMesh): void => void (mesh.isVisible = false);

function attributesOf({ positions, normals, paint, parts, texture }: SkinDrawable): Geometry['attributes'] {
  const attributes: Geometry['attributes'] = {
    position: [positions, 3],
    normal: [normals, 3],
    paint: [paint, 4],
    parts: [parts, 4],
  };
  if (texture) attributes.onTexture = [texture.uvs, 2];
  return attributes;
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
  private readonly materials = new Map<string, ThriftyMaterial>();
  private readonly meshes = new Map<Chunks | Drawable, ShaderMesh>();
  private textures: Map<SkinDrawable, BaseTexture | null> | null = null;
  private fenceMaterial: ThriftyMaterial | null = null;
  private zoned: ZonedRoom | null = null;
  private model: RoomModel | null = null;
  private volume: RawTexture3D | null = null;

  constructor(
    private readonly root: TransformNode,
    private readonly uniforms: Uniforms,
    private readonly shadowMap: BaseTexture,
    private readonly outlook: Outlook,
  ) {
    // The one that a headset starts with.
    this.materialFor([], null);
  }

  setModel(model: RoomModel | null): void {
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
    this.meshes.forEach(hide);
    if (!model) return;
    // It is sent while a scan still hides the room, if it can be.
    this.volume ??= this.createVolume(model.volume);
    if (!showing) return;
    const { style } = showing;
    const { solid, house, skin, chunks } = model;
    if (style === 'occlusion' && !showing.isDollsHouse && this.showZones(model, showing)) return;
    if (style !== 'colours' && style !== 'clay') {
      const isFine = showing.isFine && (style !== 'occlusion' || showing.isDollsHouse);
      return this.show(
        solid,
        isFine ? chunks.solid : chunks.coarse,
        style === 'lines' ? 'LINES' : '',
        showing,
      );
    }
    if (style === 'colours') this.textured ??= this.loadTextures(model);
    // Clay stands in while the textures are decoded.
    if (style === 'colours' && this.textures) {
      for (const [at, patch] of skin.entries())
        this.show(patch, chunks.skin[at], this.textures.get(patch) ? 'SKIN TEXTURE' : 'SKIN', showing);
      this.show(house.caps, chunks.caps, 'CAPS NEUTRAL', showing);
    } else {
      this.show(house.body, chunks.body, 'CLAY', showing);
      this.show(house.caps, chunks.caps, 'CAPS', showing);
      this.show(house.glass, null, 'GLASS', showing);
    }
    this.show(house.trim, chunks.trim, 'CLAY', showing);
    if (showing.hasFences && house.fences.indices.length > 0)
      this.meshOf(house.fences, null, this.fences()).isVisible = true;
  }

  /** It says no until they are all ready. */
  private showZones(model: RoomModel, { outfit, openings, hasOpening, hasLava, hasWave }: Showing): boolean {
    const wear = this.zoned?.wear;
    const isSame = wear?.outfit === outfit && wear.openings === openings && wear.hasLava === hasLava;
    if (!this.zoned || !isSame) {
      this.zoned = this.zonedRoom(model, { outfit, openings, hasLava });
      // The frame in which a course begins has enough to do.
      return false;
    }
    if (!this.zoned.prepare() || hasWave) return false;
    this.zoned.show(hasOpening, model.chunks.isSealed && !!this.outlook.places?.isInside);
    return true;
  }

  private zonedRoom({ zones, chunks }: RoomModel, wear: Wear): ZonedRoom {
    return new ZonedRoom(
      wear,
      ZONES.filter((zone) => zones[zone].indices.length > 0),
      {
        materialFor: (defines, outfit) => this.materialFor(defines, outfit),
        meshOf: (zone, material) => {
          const mesh = this.meshOf(zones[zone], chunks[zone], material);
          mesh.order = Math.floor(mesh.order) + ZONES.indexOf(zone) / ZONES.length;
          return mesh;
        },
      },
    );
  }

  /** `pass` is the shader's defines for this drawable alone. */
  private show(drawable: SkinDrawable, chunks: Chunks | null, pass: string, showing: Showing): void {
    if (drawable.indices.length === 0) return;
    const { outfit, isDollsHouse, isPlain, openings } = showing;
    const defines = [
      isDollsHouse ? 'DOLLS_HOUSE' : '',
      isPlain ? 'PLAIN' : '',
      openings > 0 ? `OPENINGS ${openings}` : '',
      ...pass.split(' '),
    ];
    let material = this.materialFor(defines, outfit);
    // The room is shown bare while its outfit's shader compiles.
    if (outfit && !material.isReady()) material = this.materialFor(defines, null);
    const mesh = this.meshOf(drawable, chunks, material);
    mesh.material = material;
    mesh.isVisible = true;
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

  private materialFor(wanted: string[], outfit: Outfit | null): ThriftyMaterial {
    const defines = wanted.filter(Boolean);
    const key = `${defines.join()}/${outfit?.key}`;
    let material = this.materials.get(key);
    if (material) return material;
    material = createMaterial(this.root.getScene(), roomShader(outfit?.glsl), {
      uniforms: { ...this.uniforms, ...this.own, ...outfit?.uniforms },
      defines: outfit ? [...defines, 'DRESSED'] : defines,
      blended: defines.includes('GLASS'),
      handedOn: defines.includes('ZONE') ? READ_BY_ZONES : [],
    });
    material
      .followTexture('shadowMap', () => this.shadowMap)
      .followTexture('volume', () => this.volume)
      // One material serves every texture of a scan.
      .followTexture('skin', (mesh) => this.textures?.get(mesh.metadata as SkinDrawable) ?? null);
    // From outside, the doll's house loses its ceiling. A real wall hides things from either side.
    material.backFaceCulling = defines.includes('DOLLS_HOUSE');
    material.cullBackFaces = !defines.includes('CAPS');
    this.materials.set(key, material);
    addStandIn(this.root, material);
    return material;
  }

  private fences(): ThriftyMaterial {
    this.fenceMaterial ??= createMaterial(this.root.getScene(), FENCE_SHADER, {
      uniforms: this.uniforms,
      blended: true,
    });
    this.fenceMaterial.backFaceCulling = false;
    return this.fenceMaterial;
  }

  /** What is see-through has no chunks, and is drawn whole. */
  private meshOf(drawable: SkinDrawable, chunks: Chunks | null, material: ThriftyMaterial): ShaderMesh {
    let mesh = this.meshes.get(chunks ?? drawable);
    if (mesh) return mesh;
    const attributes = attributesOf(drawable);
    mesh = chunks
      ? new ChunkedMesh(this.root, 'room', material, attributes, chunks, this.outlook).mesh
      : createMesh(this.root, 'glass', material, { attributes, indices: drawable.indices });
    mesh.metadata = drawable;
    mesh.isVisible = false;
    this.meshes.set(chunks ?? drawable, mesh);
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
