// Which labelled rooms the rules that name furniture may be tuned on. The others are only scored: do not look at
// their mistakes to change a rule. A name with no extension is a sample.

export interface RoomSet {
  /** Meshes, with the labels that their owners drew in a headset. */
  meshes?: string[];
  /** Labelled boxes with no mesh. Bare, each is a solid block, so only its size and place can name it. */
  boxes?: string[];
  /** Meshes with no labels of their own, whose tables are in `MODEL_LABELLED`. */
  unlabelled?: string[];
  /** Libraries of Sweet Home 3D, whose furniture is put in rooms and scanned. */
  catalogue?: string[];
}

export const SPLIT: Record<'tuning' | 'held out', RoomSet> = {
  tuning: {
    meshes: [
      'living_room',
      'meeting_room',
      'music_room',
      'office_large',
      'office_small',
      'mruk-unity-bedroom-mesh.json',
      'mruk-unreal-mesh.json',
      'mruk-meta-attic-bedroom.json',
      'mruk-meta-multifloor.json',
    ],
    boxes: ['roomplan-vaulted.json', 'mruk-unreal-threefloors.json'],
    catalogue: ['BlendSwap-CC-0', 'KatorLegaz'],
  },
  'held out': {
    // The two rescans are left out, as they show the living room of the open-plan flat again.
    boxes: [
      'roomplan-openplan.json',
      '../more-rooms/roomplan-flat-with-bounding-floor.json',
      '../more-rooms/mruk-split-level.json',
    ],
    unlabelled: [
      'hololens-bedroom.obj',
      'hololens-ledge.obj',
      'holotoolkit-mrtk-example.room',
      '../more-rooms/holotoolkit-scan.fbx',
    ],
    catalogue: ['Scopia', 'BlendSwap-CC-BY'],
  },
};

type Table = [fromX: number, toX: number, fromZ: number, toZ: number, topY: number];

/** Read off plain pictures of the raw meshes, coloured by height, with no survey in view. */
export const MODEL_LABELLED: Record<string, Table[]> = {
  'hololens-bedroom.obj': [[-1.15, -0.25, -1.05, 0.8, -0.27]],
  'hololens-ledge.obj': [[-2.45, -1.5, -1.85, 0.1, -0.41]],
  'holotoolkit-mrtk-example.room': [
    [-1.2, 1.2, -1, -0.1, -0.29],
    [-0.8, 1.5, 1.1, 2.3, -0.29],
    [-3.9, -2.2, -0.7, 0.4, -0.29],
    [-3.2, -1.7, 1.7, 2.5, -0.29],
  ],
  '../more-rooms/holotoolkit-scan.fbx': [[-1.62, -0.93, -2.55, -1.85, -1.22]],
};
