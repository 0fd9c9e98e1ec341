import { DEPTH_VERTEX, depthFragment } from './depth-shader';
import type { DepthImage } from './depth-source';

interface Program {
  program: WebGLProgram;
  places: Map<string, WebGLUniformLocation | null>;
}

/**
 * Draws a device's depth image through the depth shader, in plain WebGL: Babylon would set parameters on a
 * texture that belongs to the browser. It dies with its context, and leaves Babylon's caches out of date.
 */
export class DepthPass {
  private readonly programs = new Map<string, Program>();
  private readonly sampler: WebGLSampler;
  private readonly uploaded: WebGLTexture;
  private readonly noVertices: WebGLVertexArrayObject;

  constructor(private readonly gl: WebGL2RenderingContext) {
    [this.sampler, this.uploaded, this.noVertices] = [
      gl.createSampler(),
      gl.createTexture(),
      gl.createVertexArray(),
    ];
    // Floats, integers and pairs of bytes cannot be blended, and a blend across an edge would be no real depth.
    for (const name of [gl.TEXTURE_MIN_FILTER, gl.TEXTURE_MAG_FILTER])
      gl.samplerParameteri(this.sampler, name, gl.NEAREST);
    for (const name of [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T])
      gl.samplerParameteri(this.sampler, name, gl.CLAMP_TO_EDGE);
  }

  /** Fills the viewport. Each of `vectors` is a `vec4` uniform, or an array of them. */
  draw(image: DepthImage, vectors: Record<string, number[]>): void {
    const { gl } = this;
    const isArray = image.on === 'gpu' && image.info.textureType === 'texture-array';
    const { program, places } = this.programFor(image, isArray);
    const placeOf = (name: string): WebGLUniformLocation | null => {
      if (!places.has(name)) places.set(name, gl.getUniformLocation(program, name));
      return places.get(name) ?? null;
    };
    const target = isArray ? gl.TEXTURE_2D_ARRAY : gl.TEXTURE_2D;
    for (const test of [gl.BLEND, gl.DEPTH_TEST, gl.CULL_FACE]) gl.disable(test);
    gl.useProgram(program);
    gl.activeTexture(gl.TEXTURE0);
    gl.bindTexture(target, image.on === 'gpu' ? image.info.texture : this.uploaded);
    if (image.on === 'cpu') this.upload(image.info, image.encoding === 'float');
    if (image.encoding !== 'inverse')
      gl.uniformMatrix4fv(placeOf('toImage'), false, image.info.normDepthBufferFromNormView.matrix);
    for (const name in vectors) gl.uniform4fv(placeOf(name), vectors[name]);
    gl.bindSampler(0, this.sampler);
    gl.bindVertexArray(this.noVertices);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
    gl.bindVertexArray(null);
    gl.bindSampler(0, null);
    gl.bindTexture(target, null);
  }

  dispose(): void {
    const { gl } = this;
    for (const { program } of this.programs.values()) gl.deleteProgram(program);
    gl.deleteSampler(this.sampler);
    gl.deleteTexture(this.uploaded);
    gl.deleteVertexArray(this.noVertices);
  }

  private upload({ data, width, height }: XRCPUDepthInformation, isFloat: boolean): void {
    const { gl } = this;
    gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, false);
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
    // Rows have no padding, even where they hold an odd number of depths.
    gl.pixelStorei(gl.UNPACK_ALIGNMENT, 2);
    const [inner, format, type] = isFloat
      ? [gl.R32F, gl.RED, gl.FLOAT]
      : [gl.R16UI, gl.RED_INTEGER, gl.UNSIGNED_SHORT];
    const depths = new (isFloat ? Float32Array : Uint16Array)(data, 0, width * height);
    gl.texImage2D(gl.TEXTURE_2D, 0, inner, width, height, 0, format, type, depths);
    gl.pixelStorei(gl.UNPACK_ALIGNMENT, 4);
  }

  private programFor({ encoding }: DepthImage, isArray: boolean): Program {
    const { gl } = this;
    const key = `${encoding} ${isArray}`;
    const known = this.programs.get(key);
    if (known) return known;
    const program = gl.createProgram();
    const sources = {
      [gl.VERTEX_SHADER]: DEPTH_VERTEX,
      [gl.FRAGMENT_SHADER]: depthFragment(encoding, isArray),
    };
    for (const [type, source] of Object.entries(sources)) {
      const shader = gl.createShader(Number(type))!;
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
      gl.deleteShader(shader);
    }
    gl.linkProgram(program);
    if (!gl.getProgramParameter(program, gl.LINK_STATUS))
      throw new Error(`The depth shader did not compile: ${gl.getProgramInfoLog(program)}`);
    const made = { program, places: new Map<string, WebGLUniformLocation | null>() };
    this.programs.set(key, made);
    return made;
  }
}
