// Runs in the page. Android's devices have no stored scan: they report what has been looked at, bit by bit.
/* global IWER */

globalThis.strictRoom = (rig) => {
  const { device, wrapGetter } = rig;
  const [CHUNK_M, RANGE_M, PATCH_M, CHANGE_EVERY_MS] = [1, 4.5, 1.3, 1500];
  const spaceAt = (matrix) => new XRSpace(device[IWER.P_DEVICE].globalSpace, matrix.toFloat32Array());
  const matrixOf = ({ transform }) => DOMMatrix.fromFloat32Array(new Float32Array(transform.matrix));
  const viewerMatrix = () => DOMMatrix.fromFloat32Array(device.viewerSpace[IWER.P_SPACE].offsetMatrix);
  const chunksOfMesh = new WeakMap();
  const patches = new WeakMap();

  function cut(mesh) {
    const [matrix, cells] = [matrixOf(mesh), new Map()];
    for (let at = 0; at < mesh.indices.length; at += 3) {
      const corners = [...mesh.indices.slice(at, at + 3)].map((vertex) =>
        matrix.transformPoint(new DOMPoint(...mesh.vertices.slice(3 * vertex, 3 * vertex + 3))),
      );
      const cell = ['x', 'y', 'z'].map((axis) => Math.floor(corners[0][axis] / CHUNK_M + 0.5));
      if (!cells.has(`${cell}`)) cells.set(`${cell}`, { middle: new DOMPoint(...cell), points: [] });
      cells.get(`${cell}`).points.push(...corners.flatMap(({ x, y, z }) => [x, y, z]));
    }
    return [...cells.values()];
  }

  /** A chunk that has been looked at stays, and now and then one comes back as a new object. */
  function liveChunks() {
    const toViewer = viewerMatrix().inverse();
    const scan = [...device.sem.trackedMeshes].filter((mesh) => mesh.indices.length > 36);
    const chunks = scan.flatMap(
      (mesh) => chunksOfMesh.get(mesh) ?? chunksOfMesh.set(mesh, cut(mesh)).get(mesh),
    );
    const round = Math.floor(Date.now() / CHANGE_EVERY_MS);
    chunks.forEach((chunk, index) => {
      const { x, y, z } = toViewer.transformPoint(chunk.middle);
      const isInView = -z < RANGE_M && Math.max(Math.abs(x), Math.abs(y)) < CHUNK_M - z;
      const isRenewed = chunk.mesh && chunk.round !== round && round % chunks.length === index;
      if (!isRenewed && (chunk.mesh || !isInView)) return;
      chunk.round = round;
      chunk.mesh = {
        meshSpace: spaceAt(new DOMMatrix()),
        vertices: new Float32Array(chunk.points),
        indices: Uint32Array.from({ length: chunk.points.length / 3 }, (_, at) => at),
        semanticLabel: null,
        lastChangedTime: performance.now(),
      };
    });
    return new Set(chunks.flatMap((chunk) => chunk.mesh ?? []));
  }

  /** A plane starts as a patch round where the camera points at it. It has no label, and its centre moves as it grows. */
  function grow(plane) {
    const toPlane = matrixOf(plane).inverse().multiply(viewerMatrix());
    const [from, way] = [new DOMPoint(0, 0, 0, 1), new DOMPoint(0, 0, -1, 0)].map((each) =>
      toPlane.transformPoint(each),
    );
    const along = -from.y / way.y;
    const before = patches.get(plane);
    const spans = ['x', 'z'].map((axis, at) => {
      const [low, high] = [Math.min, Math.max].map((pick) =>
        pick(...plane.polygon.map((point) => point[axis])),
      );
      const hit = from[axis] + along * way[axis];
      const [start, end] = before?.spans[at] ?? [Infinity, -Infinity];
      const span = [
        Math.min(start, Math.max(low, hit - PATCH_M / 2)),
        Math.max(end, Math.min(high, hit + PATCH_M / 2)),
      ];
      return hit > low && hit < high ? span : null;
    });
    if (!(along > 0 && along < RANGE_M) || spans.includes(null) || `${spans}` === `${before?.spans}`)
      return before;
    const [[x, halfX], [z, halfZ]] = spans.map(([low, high]) => [(low + high) / 2, (high - low) / 2]);
    const corners = [
      [-1, -1],
      [-1, 1],
      [1, 1],
      [1, -1],
    ];
    const patch = Object.assign(before ?? {}, {
      spans,
      planeSpace: spaceAt(matrixOf(plane).translate(x, 0, z)),
      polygon: corners.map(([across, down]) => new DOMPointReadOnly(across * halfX, 0, down * halfZ)),
      lastChangedTime: performance.now(),
    });
    patches.set(plane, patch);
    return patch;
  }

  wrapGetter(XRFrame.prototype, 'detectedMeshes', (get) => {
    const stored = get();
    return rig.profile.room === 'chunks' ? liveChunks() : stored;
  });
  wrapGetter(XRFrame.prototype, 'detectedPlanes', (get) => {
    const stored = get();
    if (rig.profile.room !== 'growing-planes') return stored;
    return new Set([...device.sem.trackedPlanes].flatMap((plane) => grow(plane) ?? []));
  });
};
