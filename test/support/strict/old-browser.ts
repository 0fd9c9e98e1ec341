import { createRequire } from 'node:module';
import type { Page } from 'playwright-core';

const isNewer = (feature, version: number) => {
  const support = [feature.__compat?.support.chrome ?? []].flat();
  return support.length > 0 && support.every(({ version_added }) => parseFloat(version_added) > version);
};

/** Each is a global, or a global and a member of it or of its prototype. */
function newerThan(version: number): string[][] {
  const { api, javascript } = createRequire(import.meta.url)('@mdn/browser-compat-data');
  const { TypedArray, Iterator, ...builtins } = javascript.builtins;
  const owners = Object.entries<object>({ ...api, ...builtins, TypedArray });
  const found = owners.flatMap(([owner, members]) => {
    // The emulator brings its own WebXR.
    if (owner.startsWith('XR')) return [];
    if (isNewer(members, version)) return [[owner]];
    return Object.entries(members)
      .filter(([, member]) => isNewer(member, version))
      .map(([member]) => [owner, member.replace(/_static$/, '')]);
  });
  const helpers = Object.keys(Iterator).filter((member) => isNewer(Iterator[member], version));
  return [...helpers.map((member) => ['Iterator', member]), ['Iterator'], ...found];
}

function remove(features: string[][]) {
  const unnamed = { TypedArray: Object.getPrototypeOf(Uint8Array) };
  for (const [owner, member] of features) {
    const holder = unnamed[owner] ?? globalThis[owner];
    if (!member) Reflect.deleteProperty(globalThis, owner);
    else for (const each of [holder, holder?.prototype]) if (each) Reflect.deleteProperty(each, member);
  }
}

/** Takes all that is newer than a version of Chromium, by MDN's data, out of the page and out of its workers. */
export async function ageBrowser(page: Page, version: number) {
  const script = `globalThis.isAged ??= ((${remove})(${JSON.stringify(newerThan(version))}), true);\n`;
  await page.addInitScript(script);
  await page.context().route('**/*.js', async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: script + (await response.text()) });
  });
}
