import type { ShaderMesh } from '../draw/layer';
import type { ThriftyMaterial } from '../draw/thrifty-material';
import type { Zones } from '../modelling/zones';
import type { Outfit } from '../themes/wardrobe';

export type Zone = keyof Zones;

/** Sides go first. They may write depth alone, which must be there before any ground is painted behind them. */
export const ZONES: Zone[] = ['SIDES', 'EDGES', 'OPEN'];

/** What the zones' shaders must allow for, all through a course. */
export interface Wear {
  outfit: Outfit | null;
  /** The most that are open at once. */
  openings: number;
  hasLava: boolean;
}

export interface ZoneMaker {
  materialFor(defines: string[], outfit: Outfit | null): ThriftyMaterial;
  meshOf(zone: Zone, material: ThriftyMaterial): ShaderMesh;
}

/** Over passthrough, draws each zone of the room with the cheapest shader that will do for this frame. */
export class ZonedRoom {
  /** `materials` are for the theme alone, with an act's coats, and then the same two with openings. */
  private readonly passes: { mesh: ShaderMesh; materials: ThriftyMaterial[] }[] = [];
  private readonly making: Generator;
  private isMade = false;

  constructor(
    readonly wear: Wear,
    zones: Zone[],
    private readonly maker: ZoneMaker,
  ) {
    this.making = this.make(zones);
  }

  /** Does a little of the making, and says whether all is ready. A browser may compile a shader while the frame waits. */
  prepare(): boolean {
    return (this.isMade ||= !!this.making.next().done);
  }

  show(hasOpening: boolean, hidesBacks: boolean): void {
    const variant = Number(this.wear.outfit?.isThemeAlone() === false) + 2 * Number(hasOpening);
    for (let at = 0; at < this.passes.length; at++) {
      const { mesh, materials } = this.passes[at];
      mesh.material = materials[variant];
      materials[variant].backFaceCulling = hidesBacks;
      mesh.isVisible = true;
    }
  }

  /** Every variant is compiled now, so that none is between a course's acts. */
  private *make(zones: Zone[]): Generator {
    const seen = new Set<ThriftyMaterial>();
    for (const zone of zones) {
      const materials: ThriftyMaterial[] = [];
      for (let variant = 0; variant < 4; variant++) {
        const material = this.materialOf(zone, variant % 2 === 1, variant > 1);
        materials.push(material);
        if (seen.has(material)) continue;
        seen.add(material);
        while (!material.isReady()) yield;
        yield;
      }
      const mesh = this.maker.meshOf(zone, materials[0]);
      this.passes.push({ mesh, materials });
      yield;
    }
  }

  private materialOf(zone: Zone, mayHaveCoats: boolean, mayHaveOpenings: boolean): ThriftyMaterial {
    const { outfit, openings, hasLava } = this.wear;
    const hasCoats = mayHaveCoats && outfit?.hasMoreThanTheme;
    const isBare =
      zone === 'SIDES' && !hasLava && (!outfit || outfit.leavesSidesBare[hasCoats ? 'withCoats' : 'alone']);
    const defines = [
      'ZONE',
      `ZONE_${zone}`,
      mayHaveOpenings && openings > 0 && zone !== 'OPEN' ? `OPENINGS ${openings}` : '',
      hasLava ? '' : 'NO_LAVA',
      hasCoats && !isBare ? '' : 'THEME_ALONE',
    ];
    const material = this.maker.materialFor(defines, isBare ? null : outfit);
    material.disableColorWrite = isBare;
    return material;
  }
}
