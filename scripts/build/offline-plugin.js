/** Imports that are fetched only when used, and kept for offline use from then on. */
const ON_DEMAND =
  /editor\/|\/link\/|draco|meshoptimizer\/decoder|\.\/scene$|bundle\/zip|redraw-in-script|WGSL|\/Loaders\/|phone/;

function isOnDemand(group, seen = new Set()) {
  if (seen.has(group) || group.origins.every(({ request }) => ON_DEMAND.test(request ?? ''))) return true;
  const parents = group.getParents();
  return parents.length > 0 && parents.every((parent) => isOnDemand(parent, new Set([...seen, group])));
}

/** Lists the site's files that playing needs, for the service worker that is built after it. */
export class OfflinePlugin {
  files = [];
  build = '';

  apply(compiler) {
    compiler.hooks.afterEmit.tap('Offline', ({ chunks, hash }) => {
      const needed = [...chunks].filter(
        (chunk) => ![...chunk.groupsIterable].every((group) => isOnDemand(group)),
      );
      const hashed = new Set(needed.flatMap((chunk) => [...chunk.files, ...chunk.auxiliaryFiles]));
      const unhashed = ['index.html', 'icon.svg', 'manifest.webmanifest'];
      this.build = hash;
      this.files = [
        ...[...hashed].filter((url) => !/draco|\.woff$/.test(url)).map((url) => ({ url, revision: null })),
        ...unhashed.map((url) => ({ url, revision: hash })),
      ];
    });
  }
}
