// Runs in the page. IWER draws on the page's canvas; a device has a framebuffer of its own, which dies with the context.

globalThis.strictLayer = (rig) => {
  const IwerLayer = XRWebGLLayer;
  let context = null;
  let isCompatible = true;

  function keepingBindings(gl, work) {
    const [read, draw] = [
      gl.getParameter(gl.READ_FRAMEBUFFER_BINDING),
      gl.getParameter(gl.DRAW_FRAMEBUFFER_BINDING),
    ];
    work();
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, read);
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, draw);
  }

  function attach(gl, format, attachment) {
    const [before, buffer] = [gl.getParameter(gl.RENDERBUFFER_BINDING), gl.createRenderbuffer()];
    gl.bindRenderbuffer(gl.RENDERBUFFER, buffer);
    gl.renderbufferStorage(gl.RENDERBUFFER, format, innerWidth, innerHeight);
    gl.framebufferRenderbuffer(gl.FRAMEBUFFER, attachment, gl.RENDERBUFFER, buffer);
    gl.bindRenderbuffer(gl.RENDERBUFFER, before);
  }

  const picture = Object.assign(document.createElement('canvas'), {
    style: 'position: fixed; inset: 0; z-index: 3',
  });

  globalThis.XRWebGLLayer = class extends IwerLayer {
    #framebuffer;
    #isDead = false;
    #size = [innerWidth, innerHeight];

    constructor(session, gl, init) {
      if (gl.isContextLost() || !isCompatible)
        throw new DOMException('The context is not XR compatible.', 'InvalidStateError');
      super(session, gl, init);
      context = gl;
      gl.canvas.addEventListener('webglcontextlost', () => ([this.#isDead, isCompatible] = [true, false]));
      keepingBindings(gl, () => {
        gl.bindFramebuffer(gl.FRAMEBUFFER, (this.#framebuffer = gl.createFramebuffer()));
        attach(gl, gl.RGBA8, gl.COLOR_ATTACHMENT0);
        attach(gl, gl.DEPTH_COMPONENT24, gl.DEPTH_ATTACHMENT);
      });
      rig.device.canvasContainer.append(picture);
      rig.log().layers++;
    }

    /** IWER clears this before each frame, and would throw while it is lost. `begin` does the clearing here. */
    get context() {
      const skip = () => [];
      return {
        canvas: context.canvas,
        getParameter: skip,
        clearColor: skip,
        clearDepth: skip,
        clearStencil: skip,
        clear: skip,
      };
    }

    get framebuffer() {
      return this.#framebuffer;
    }

    get framebufferWidth() {
      return this.#size[0];
    }

    get framebufferHeight() {
      return this.#size[1];
    }

    /** Filling pixels is slow without a GPU, so a test's pilot leaves it out until a picture is wanted. */
    get #isWatched() {
      return !this.#isDead && !context.isContextLost() && globalThis.pilot?.fillsPixels !== false;
    }

    begin() {
      if (!this.#isWatched) return;
      keepingBindings(context, () => {
        context.bindFramebuffer(context.FRAMEBUFFER, this.#framebuffer);
        const writesDepth = context.getParameter(context.DEPTH_WRITEMASK);
        context.depthMask(true);
        context.clearBufferfv(context.COLOR, 0, [0, 0, 0, 0]);
        context.clearBufferfv(context.DEPTH, 0, [1]);
        context.depthMask(writesDepth);
      });
    }

    /** Only what was drawn into the layer's own framebuffer is ever seen. */
    present() {
      if (this.#isDead) picture.width = 0;
      if (!this.#isWatched) return;
      const [gl, [width, height]] = [context, this.#size];
      const pixels = new Uint8ClampedArray(4 * width * height);
      keepingBindings(gl, () => {
        gl.bindFramebuffer(gl.FRAMEBUFFER, this.#framebuffer);
        gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
      });
      const image = new ImageData(width, height);
      for (let at = 0; at < width * height; at++) {
        const from = 4 * ((height - 1 - Math.floor(at / width)) * width + (at % width));
        for (let part = 0; part < 3; part++)
          image.data[4 * at + part] = (255 * pixels[from + part]) / (pixels[from + 3] || 1);
        image.data[4 * at + 3] = pixels[from + 3];
      }
      Object.assign(picture, { width, height }).getContext('2d').putImageData(image, 0, 0);
    }
  };

  Object.defineProperty(WebGL2RenderingContext.prototype, 'makeXRCompatible', {
    configurable: true,
    async value() {
      if (this.isContextLost()) throw new DOMException('The context is lost.', 'InvalidStateError');
      isCompatible = true;
    },
  });

  return {
    /** Resolves when the context is back. */
    async loseContext() {
      const [loser, { canvas }] = [context.getExtension('WEBGL_lose_context'), context];
      const next = (type) => new Promise((resolve) => canvas.addEventListener(type, resolve, { once: true }));
      await Promise.all([next('webglcontextlost'), loser.loseContext()]);
      await new Promise((resolve) => setTimeout(resolve, 50));
      await Promise.all([next('webglcontextrestored'), loser.restoreContext()]);
    },
    /** The layer's last picture, four bytes a pixel from the top left. */
    pixels: (x, y, width, height) => [...picture.getContext('2d').getImageData(x, y, width, height).data],
  };
};
