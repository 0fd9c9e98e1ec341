import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { SAMPLE_NAMES, SAMPLE_TITLES } from '../../room/samples';
import { checkHeadset } from '../../xr/support';
import type { App } from '../app';
import { openLinkMenu } from '../linking/open';
import { settingsMenu } from '../menus/settings';
import { serverOffers } from '../server-offers';
import { FileButton } from './file-button';
import { useLayerFocus } from './focus';
import { Logo } from './logo';
import { useAnswer } from './use-answer';

const MOST_SAVED_SHOWN = 4;
const SAMPLES = SAMPLE_NAMES.map((id) => ({ id, name: SAMPLE_TITLES[id] }));

export function TitlePanel({ app, isCovered }: { app: App; isCovered: boolean }): JSX.Element {
  const headset = useAnswer(checkHeadset);
  const saved = useAnswer(async () => (await app.store).rooms.list(), app.sheet.value) ?? [];
  const rooms = [...SAMPLES, ...saved.slice(0, MOST_SAVED_SHOWN)];
  const [chosenId, setChosenId] = useState<string>(SAMPLES[0].id);
  const chosen = rooms.find(({ id }) => id === chosenId) ?? SAMPLES[0];
  const panel = useLayerFocus<HTMLDivElement>(!isCovered && !app.sheet.value && !!headset);
  return (
    <div class={isCovered ? 'title covered' : 'title'} inert={isCovered} data-layer ref={panel}>
      <Logo />
      <p class="tagline">Your room is the level.</p>
      {headset?.ok && (
        <button class="primary big" onClick={() => app.go.headset()}>
          Play in your room
        </button>
      )}
      <button class={headset?.ok ? 'big' : 'primary big'} onClick={() => app.go.room(chosen.id)}>
        {headset?.ok ? 'Play on this screen' : 'Play'}
      </button>
      <div class="card">
        <div class="chips" role="group" aria-label="Room">
          {rooms.map(({ id, name }) => (
            <button key={id} aria-pressed={id === chosen.id} onClick={() => setChosenId(id)}>
              {name}
            </button>
          ))}
        </div>
        <div class="items">
          <FileButton label="Open a saved room" multiple onFiles={(files) => app.go.files(files)} />
          <button onClick={() => app.go.editor({ room: chosen.id })}>Make a level</button>
          <button onClick={() => app.go.simulatedScan(chosen.id)}>Simulate a scan</button>
          <button onClick={() => (app.sheet.value = { name: 'rooms' })}>My rooms</button>
          <button onClick={() => app.openMenu(() => settingsMenu(app))}>Settings</button>
          {serverOffers('link') && <button onClick={() => openLinkMenu(app)}>Link a device</button>}
        </div>
        {headset?.ok === false && <p class="note">{headset.reason}</p>}
      </div>
    </div>
  );
}
