// One small room, as each device would save it: a floor of 4 by 3 m at y = 0, a wall along z = -1.5, and a
// table of 1 by 0.5 m and 0.7 m high around (1, -0.5). The mesh is one triangle of the floor.
const base64 = (array: Float32Array | Uint32Array) => Buffer.from(array.buffer).toString('base64');

export function mrukFile(engine: 'Unity' | 'Unreal') {
  const unit = engine === 'Unity' ? 1 : 100;
  const anchor = (label: string, Translation: number[], Rotation: number[], shape: object) => ({
    UUID: label,
    SemanticClassifications: [label],
    Transform: { Translation, Rotation, Scale: [1, 1, 1] },
    ...shape,
  });
  const plane = (u: number, v: number) => ({
    PlaneBounds: { Min: [-u * unit, -v * unit], Max: [u * unit, v * unit] },
  });
  const mesh = (Positions: number[][], Indices: number[]) => ({ GlobalMesh: { Positions, Indices } });
  const Anchors =
    engine === 'Unity'
      ? [
          anchor('FLOOR', [0, 0, 0], [270, 0, 0], plane(2, 1.5)),
          anchor('WALL_FACE', [0, 1.25, 1.5], [0, 180, 0], plane(2, 1.25)),
          anchor('TABLE', [1, 0.7, 0.5], [270, 90, 0], {
            VolumeBounds: { Min: [-0.25, -0.5, -0.7], Max: [0.25, 0.5, 0] },
          }),
          anchor(
            'GLOBAL_MESH',
            [0, 0, 0],
            [0, 90, 0],
            mesh(
              [
                [0, 0, 0],
                [0, 0, 2],
                [-1, 0, 0],
              ],
              [0, 2, 1],
            ),
          ),
        ]
      : [
          anchor('FLOOR', [0, 0, 0], [-90, 0, 0], plane(2, 1.5)),
          anchor('WALL_FACE', [150, 0, 125], [0, 0, 0], plane(2, 1.25)),
          anchor('TABLE', [50, 100, 70], [-90, 90, 0], {
            VolumeBounds: { Min: [0, -25, -50], Max: [70, 25, 50] },
          }),
          anchor(
            'GLOBAL_MESH',
            [0, 0, 0],
            [0, 90, 0],
            mesh(
              [
                [0, 0, 0],
                [2, 0, 0],
                [0, -1, 0],
              ],
              [0, 1, 2],
            ),
          ),
        ];
  return { CoordinateSystem: engine, Rooms: [{ UUID: 'room', Anchors }] };
}

export function metaSceneFile(suffix: 'META' | '_META') {
  const faceUp = { x: -Math.SQRT1_2, y: 0, z: 0, w: Math.SQRT1_2 };
  const unturned = { x: 0, y: 0, z: 0, w: 1 };
  const entity = (
    label: string | undefined,
    [x, y, z]: number[],
    orientation: object,
    key: string,
    shape: object,
  ) => ({
    uuid: label ?? 'room',
    [`semanticLabel${suffix}`]: label,
    [`locatable${suffix}`]: { position: { x, y, z }, orientation },
    [key + suffix]: shape,
  });
  const bounds = (x: number, y: number) => ({
    offset: { x: -x, y: -y },
    extent: { width: 2 * x, height: 2 * y },
  });
  const face = (semanticLabel: string, indices: number[]) => ({
    uuid: semanticLabel,
    semanticLabel,
    indices: base64(new Uint32Array(indices)),
  });
  const shell =
    suffix === '_META'
      ? [
          entity('FLOOR', [0, 0, 0], unturned, 'bounded2D', bounds(2, 1.5)),
          entity('WALL_FACE', [0, 1.25, -1.5], faceUp, 'bounded2D', bounds(2, 1.25)),
        ]
      : [
          entity(undefined, [0, 0, 0], unturned, 'roomMesh', {
            vertices: base64(
              Float32Array.of(-2, 0, -1.5, -2, 0, 1.5, 2, 0, 1.5, 2, 0, -1.5, 2, 2.5, -1.5, -2, 2.5, -1.5),
            ),
            faces: [face('FLOOR', [0, 1, 2, 0, 2, 3]), face('WALL_FACE', [0, 3, 4, 0, 4, 5])],
          }),
        ];
  const spatialEntities = [
    ...shell,
    entity('TABLE', [1, 0.7, -0.5], faceUp, 'bounded3D', {
      offset: { x: -0.5, y: -0.25, z: -0.7 },
      extent: { width: 1, height: 0.5, depth: 0.7 },
    }),
    entity('UNRECOGNIZED', [0, 0, 0], faceUp, 'triangleMesh', {
      vertices: base64(Float32Array.of(0, 0, 0, 2, 0, 0, 0, 1, 0)),
      indices: base64(Uint32Array.of(0, 1, 2)),
    }),
  ];
  return { type: suffix === 'META' ? 'scene_META' : 'scene', version: 1, spatialEntities };
}

export function roomPlanElement(label: string, axes: number[][], position: number[], dimensions: number[]) {
  const transform = [...axes.flatMap((axis) => [...axis, 0]), ...position, 1];
  return { identifier: label, category: { [label]: {} }, transform, dimensions, polygonCorners: [] };
}

export const FACING_Z = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
export const FACING_X = [
  [0, 0, -1],
  [0, 1, 0],
  [1, 0, 0],
];

export const roomPlanFile = () => ({
  version: 2,
  floors: [
    roomPlanElement(
      'floor',
      [
        [1, 0, 0],
        [0, 0, -1],
        [0, 1, 0],
      ],
      [0, 0, 0],
      [4, 3, 0],
    ),
  ],
  walls: [roomPlanElement('wall', FACING_Z, [0, 1.25, -1.5], [4, 2.5, 0])],
  objects: [roomPlanElement('table', FACING_X, [1, 0.35, -0.5], [0.5, 0.7, 1])],
});

export const DEVICE_FILES = {
  'MRUK JSON (Unity)': mrukFile('Unity'),
  'MRUK JSON (Unreal)': mrukFile('Unreal'),
  'MRUK JSON (scene_META)': metaSceneFile('META'),
  'Quest capture': metaSceneFile('_META'),
  'RoomPlan JSON': roomPlanFile(),
};
