import { expect, test } from '@jest/globals';
import { meshOf } from '../room/support/exports';
import { furnishedRoom } from '../room/support/furnished';
import { foreignGlb } from '../room/support/gltf';
import { buildPage, launchBrowser, serveFolder } from '../support/browser';

test('a page decodes Draco and meshopt with decoders from its own site', async () => {
  const mesh = meshOf(furnishedRoom(1));
  const site = await serveFolder(await buildPage('test/browser/pages/draco.ts'));
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.goto(site.url);
    for (const compression of ['Draco', 'meshopt'] as const) {
      const bytes = [...(await foreignGlb(mesh, compression))];
      expect(await page.evaluate(`countTriangles(${JSON.stringify(bytes)})`)).toBe(mesh.indices.length / 3);
    }
  } finally {
    await browser.close();
    await site.close();
  }
});
