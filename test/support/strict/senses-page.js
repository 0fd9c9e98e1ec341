// Runs in the page. It gives depth in each device's encoding, and puts things in the room that its scan lacks.
/* global IWER */

globalThis.strictSenses = (rig) => {
  const { device, wrap, wrapGetter, state } = rig;
  const [NEAR_M, FAR_M, QUEST_NEAR_M, LONG_SIDE] = [0.03, 40, 0.1, 95];
  const fail = (name, message) => {
    throw new DOMException(message, name);
  };

  /** IWER turns a ray's matrix the wrong way round its axis. */
  globalThis.XRRay = class extends IWER.XRRay {
    get matrix() {
      const { origin, direction } = this;
      const degrees = (Math.acos(-direction.z) * 180) / Math.PI;
      const moved = new DOMMatrix().translate(origin.x, origin.y, origin.z);
      return moved.rotateAxisAngle(direction.y, -direction.x, 0, degrees).toFloat32Array();
    }
  };

  /** How many times `way` it is to the nearest ball that a test has put in the room. */
  function toThings(from, way) {
    return Math.min(
      ...state.things.map(({ center, radius }) => {
        const offset = center.map((part, axis) => part - from[axis]);
        const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
        const [a, b, c] = [dot(way, way), dot(way, offset), dot(offset, offset) - radius ** 2];
        const along = (b - Math.sqrt(b * b - a * c)) / a;
        return along > 0 ? along : Infinity;
      }),
    );
  }

  /** IWER leaves out a factor of 255/256 when it unpacks a depth, which puts everything too far away. */
  function corrected(metres) {
    return metres >= FAR_M ? Infinity : 1 / (1 / NEAR_M - ((1 / NEAR_M - 1 / metres) * 255) / 256);
  }

  /** Metres along the view's axis, in rows from the top. 0 is unknown. */
  function sense(view, eye, width, height) {
    const lens = view.projectionMatrix;
    const scan = device.sem.computeDepthBuffer(
      eye.inverse().toFloat32Array(),
      lens,
      width,
      height,
      NEAR_M,
      FAR_M,
    );
    const scanned = scan && new Float32Array(scan.data);
    let seed = 1;
    return Float32Array.from({ length: width * height }, (_, at) => {
      const [across, up] = [
        (2 * (at % width) + 1) / width - 1,
        1 - (2 * Math.floor(at / width) + 1) / height,
      ];
      const way = eye.transformPoint(new DOMPoint(across / lens[0], up / lens[5], -1, 0));
      const room = scanned ? corrected(scanned[at]) * state.depthScale : Infinity;
      const metres = Math.min(room, toThings([eye.m41, eye.m42, eye.m43], [way.x, way.y, way.z]));
      seed = (seed * 16807) % 2147483647;
      return metres > 8 ? 0 : metres * (1 + (rig.profile.depth.noise ?? 0) * ((2 * seed) / 2147483647 - 1));
    });
  }

  const images = new Map();
  /** The image as the device lays it out. It is made again only when something has moved. */
  function imageFor(view) {
    const { P_SPACE } = IWER;
    const eye = DOMMatrix.fromFloat32Array(device.viewerSpace[P_SPACE].offsetMatrix).multiply(
      DOMMatrix.fromFloat32Array(device.viewSpaces[view.eye][P_SPACE].offsetMatrix),
    );
    const key = JSON.stringify([
      `${eye}`,
      state.things,
      state.depthScale,
      rig.profile.depth,
      rig.log().rooms,
    ]);
    if (images.get(view.eye)?.key === key) return images.get(view.eye);
    const aspect = view.projectionMatrix[5] / view.projectionMatrix[0];
    const [across, down] = [Math.min(1, aspect), Math.min(1, 1 / aspect)].map((share) =>
      Math.round(share * LONG_SIDE),
    );
    const upright = sense(view, eye, across, down);
    const { turned, quest } = rig.profile.depth;
    const [width, height] = turned ? [down, across] : [across, down];
    const metres = upright.map((_, at) => {
      const [x, y] = [at % width, Math.floor(at / width)];
      return upright[turned ? x * across + across - 1 - y : (quest ? down - 1 - y : y) * across + x];
    });
    const matrix = new Float32Array(
      turned ? [0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 1] : new DOMMatrix().toFloat32Array(),
    );
    return images.set(view.eye, { key, width, height, metres, matrix }).get(view.eye);
  }

  function encode({ metres }) {
    const { format, quest } = rig.profile.depth;
    if (quest)
      return {
        unit: 1,
        values: Uint16Array.from(metres, (m) => m && 65535 * Math.max(0, 1 - QUEST_NEAR_M / m)),
      };
    if (format === 'float32') return { unit: 0.5, values: metres.map((m) => 2 * m) };
    return { unit: 0.001, values: Uint16Array.from(metres, (m) => Math.round(1000 * m)) };
  }

  function describe(session, view, usage) {
    if (!rig.has(session, 'depth-sensing')) fail('NotSupportedError', 'depth-sensing is not enabled.');
    if (rig.profile.depth.usage !== usage) fail('InvalidStateError', `The session's depth is not ${usage}.`);
    if (!state.hasDepth) return null;
    const image = imageFor(view);
    const { unit, values } = (image.encoded ??= encode(image));
    const { width, height, matrix } = image;
    return { image, values, width, height, rawValueToMeters: unit, normDepthBufferFromNormView: { matrix } };
  }

  XRFrame.prototype.getDepthInformation = function (view) {
    const depth = describe(this.session, view, 'cpu-optimized');
    if (!depth) return null;
    const { width, height, values, rawValueToMeters, image } = depth;
    const getDepthInMeters = (x, y) => {
      if (!(x >= 0 && x <= 1 && y >= 0 && y <= 1)) throw new RangeError('That is outside the view.');
      const [column, row] = [width, height].map((size, axis) =>
        Math.min(
          size - 1,
          Math.floor(size * (image.matrix[axis] * x + image.matrix[4 + axis] * y + image.matrix[12 + axis])),
        ),
      );
      return values[row * width + column] * rawValueToMeters;
    };
    return { ...depth, data: values.buffer, getDepthInMeters };
  };

  globalThis.XRWebGLBinding = class {
    textures = new Map();

    constructor(session, gl) {
      Object.assign(this, { session, gl });
    }

    getDepthInformation(view) {
      const depth = describe(this.session, view, 'gpu-optimized');
      if (!depth) return null;
      const { array, quest } = rig.profile.depth;
      const imageIndex = array ? Number(view.eye === 'right') : null;
      if (this.textures.get(view.eye)?.image !== depth.image)
        this.textures.set(view.eye, { image: depth.image, texture: this.upload(depth, imageIndex) });
      const own = quest && { depthNear: QUEST_NEAR_M, depthFar: Infinity, isValid: true };
      const { texture } = this.textures.get(view.eye);
      return { ...depth, ...own, texture, textureType: array ? 'texture-array' : 'texture', imageIndex };
    }

    /** A new texture each time, as from a swap chain. In an array, the other eye's layer knows nothing. */
    upload({ width, height, values }, layer) {
      const { gl } = this;
      const [inner, format, type] = {
        quest: [gl.DEPTH_COMPONENT16, gl.DEPTH_COMPONENT, gl.UNSIGNED_SHORT],
        float32: [gl.R32F, gl.RED, gl.FLOAT],
        'unsigned-short': [gl.R16UI, gl.RED_INTEGER, gl.UNSIGNED_SHORT],
        'luminance-alpha': [gl.LUMINANCE_ALPHA, gl.LUMINANCE_ALPHA, gl.UNSIGNED_BYTE],
      }[rig.profile.depth.quest ? 'quest' : rig.profile.depth.format];
      const layers = new values.constructor(2 * values.length);
      layers.set(values, (layer ?? 0) * values.length);
      const data = type === gl.UNSIGNED_BYTE ? new Uint8Array(layers.buffer) : layers;
      const [target, texture] = [layer === null ? gl.TEXTURE_2D : gl.TEXTURE_2D_ARRAY, gl.createTexture()];
      const before = gl.getParameter(layer === null ? gl.TEXTURE_BINDING_2D : gl.TEXTURE_BINDING_2D_ARRAY);
      const settings = [gl.UNPACK_FLIP_Y_WEBGL, gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, gl.UNPACK_ALIGNMENT];
      const were = settings.map((name) => gl.getParameter(name));
      settings.forEach((name) => gl.pixelStorei(name, Number(name === gl.UNPACK_ALIGNMENT)));
      gl.bindTexture(target, texture);
      if (layer === null) gl.texImage2D(target, 0, inner, width, height, 0, format, type, data);
      else gl.texImage3D(target, 0, inner, width, height, 2, 0, format, type, data);
      gl.bindTexture(target, before);
      settings.forEach((name, at) => gl.pixelStorei(name, were[at]));
      return texture;
    }
  };

  for (const [name, field] of Object.entries({ depthUsage: 'usage', depthDataFormat: 'format' })) {
    wrapGetter(XRSession.prototype, name, function () {
      return rig.has(this, 'depth-sensing')
        ? rig.profile.depth[field]
        : fail('InvalidStateError', 'No depth.');
    });
  }

  XRSession.prototype.requestLightProbe = async function () {
    return rig.has(this, 'light-estimation')
      ? {}
      : fail('NotSupportedError', 'light-estimation is not enabled.');
  };
  XRFrame.prototype.getLightEstimate = () => ({
    sphericalHarmonicsCoefficients: Float32Array.from({ length: 27 }, (_, at) => state.light[at] ?? 0),
    primaryLightDirection: new DOMPointReadOnly(0, 1, 0, 0),
    primaryLightIntensity: new DOMPointReadOnly(...state.light),
  });

  /** Only the scanned mesh is really there: the boxes round furniture and the planes are not. */
  rig.onRoomLoaded = () => {
    const { sem } = device;
    if (sem.meshes.children.length > 0) sem.boxes.clear();
    for (const child of sem.scene.children) if (child.type === 'GridHelper') child.visible = false;
    sem.scene.updateMatrixWorld(true);
  };
  rig.onRoomModule = () => {
    const hits = new Map();
    wrap(device.sem, 'computeHitTestResults', (_, ray) => {
      const key = `${ray} ${rig.log().rooms}`;
      if (!hits.has(key))
        hits.set(key, rig.original(device.sem, 'computeHitTestResults').call(device.sem, ray, ['mesh']));
      const [from, way] = [[...ray.slice(12, 15)], [...ray.slice(8, 11)].map((part) => -part)];
      const [scanned] = hits.get(key);
      const along = toThings(from, way);
      if (along >= (scanned ? Math.hypot(...from.map((part, axis) => part - scanned[12 + axis])) : Infinity))
        return hits.get(key);
      return [
        new DOMMatrix().translate(...from.map((part, axis) => part + along * way[axis])).toFloat32Array(),
      ];
    });
  };

  return { setSenses: (changes) => void Object.assign(state, changes) };
};
