// Runs in the page. It joins the parts that make IWER as strict as one real device.
/* global strictSession, strictLayer, strictRoom, strictSenses, strictInputs */

globalThis.startStrictRig = (device, log) => {
  const originals = new Map();
  const rig = {
    device,
    log,
    profile: null,
    state: {},
    original: (owner, name) => originals.get(owner)[name],
    wrap(owner, name, wrapper) {
      const original = owner[name];
      originals.set(owner, { ...originals.get(owner), [name]: original });
      owner[name] = function (...values) {
        return wrapper.call(this, () => original.apply(this, values), ...values);
      };
    },
    wrapGetter(owner, name, wrapper) {
      const { get } = Object.getOwnPropertyDescriptor(owner, name);
      Object.defineProperty(owner, name, {
        configurable: true,
        get() {
          return wrapper.call(this, () => get.call(this));
        },
      });
    },
    become(profile) {
      rig.profile = profile;
      Object.assign(rig.state, {
        isGuessing: false,
        keepsPace: false,
        lateMs: 0,
        bounds: [],
        isSilent: false,
      });
      Object.assign(rig.state, { things: [], hasDepth: true, depthScale: 1, light: [1.5, 1.5, 1.5] });
      rig.setUpSession();
      device.primaryInputMode = profile.input === 'controllers' ? 'controller' : 'hand';
    },
  };
  const parts = [strictSession, strictLayer, strictRoom, strictSenses, strictInputs];
  rig.actions = Object.assign({}, ...parts.map((part) => part(rig)));
  return rig;
};
