import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { fitLevel, readLevel, replayRun, surveyRoom } from '../../src/cli/api';
import { serveFolder } from '../support/browser';
import { useGame } from '../support/game';
import { sampleRoom } from '../support/samples';

const openGame = useGame();

test('the API in a page gives the same course and the same trace as in Node', async () => {
  const levelText = readFileSync('levels/ferry-crossing.json', 'utf8');
  const survey = await surveyRoom(await sampleRoom('office_small'));
  const fit = await fitLevel(readLevel(levelText, 'level'), survey);
  const { trace } = await replayRun(fit.proof, survey);

  const host = await serveFolder('dist');
  try {
    const { page } = await openGame({ url: host.url });
    const body = '<link rel="icon" href="icon.svg">';
    await page.route('**/other-game', (route) => route.fulfill({ contentType: 'text/html', body }));
    await page.goto(`${host.url}site/other-game`);
    const inPage = await page.evaluate(`(async () => {
      const roomhop = await import('/api/web.js');
      const { room } = await roomhop.readRoom(await (await fetch('rooms/office_small.json')).arrayBuffer());
      const survey = await roomhop.surveyRoom(room);
      const { proof } = await roomhop.fitLevel(roomhop.readLevel(${JSON.stringify(levelText)}, 'level'), survey);
      return JSON.stringify({ proof, trace: (await roomhop.replayRun(proof, survey)).trace });
    })()`);
    expect(trace.length).toBeGreaterThan(900);
    expect(JSON.parse(inPage)).toEqual(JSON.parse(JSON.stringify({ proof: fit.proof, trace })));
  } finally {
    await host.close();
  }
});
