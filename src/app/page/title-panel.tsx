import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { SAMPLE_NAMES, SAMPLE_TITLES } from '../../room/samples';
import type { Go } from '../../shell/go';
import type { Menus } from '../../shell/menus';
import { Logo } from '../../shell/page/logo';
import type { RoomLibrary } from '../../shell/rooms/library';
import { checkHeadset, checkVr } from '../../xr/support';
import type { LinkLoader } from '../link-loader';
import type { CommonMenus } from '../menus/common';
import { FileButton } from './file-button';
import { useLayerFocus } from './focus';
import { useAnswer } from './use-answer';

const MOST_SAVED_SHOWN = 4;
const SAMPLES = SAMPLE_NAMES.map((id) => ({ id, name: SAMPLE_TITLES[id] }));

export interface TitlePanelNeeds {
  rooms: RoomLibrary;
  menus: Menus;
  go: Go;
  commonMenus: CommonMenus;
  link: LinkLoader;
}

export function TitlePanel({
  needs,
  isCovered,
}: {
  needs: TitlePanelNeeds;
  isCovered: boolean;
}): JSX.Element {
  const { menus, go, commonMenus, link } = needs;
  const headset = useAnswer(checkHeadset);
  const hasVr = useAnswer(checkVr);
  const isVrOnly = hasVr && headset?.ok === false;
  const saved = useAnswer(() => needs.rooms.saved(), menus.sheet.value) ?? [];
  const rooms = [...SAMPLES, ...saved.slice(0, MOST_SAVED_SHOWN)];
  const [chosenId, setChosenId] = useState<string>(SAMPLES[0].id);
  const chosen = rooms.find(({ id }) => id === chosenId) ?? SAMPLES[0];
  const panel = useLayerFocus<HTMLDivElement>(!isCovered && !menus.sheet.value && !!headset);
  return (
    <div class={isCovered ? 'title covered' : 'title'} inert={isCovered} data-layer ref={panel}>
      <Logo />
      <p class="tagline">Your room is the level.</p>
      {headset?.ok && (
        <button class="primary big" onClick={() => go.headset()}>
          Play in your room
        </button>
      )}
      {isVrOnly && (
        <button class="primary big" onClick={() => go.visit(chosen.id)}>
          Play in VR
        </button>
      )}
      <button class={headset?.ok || isVrOnly ? 'big' : 'primary big'} onClick={() => go.room(chosen.id)}>
        {headset?.ok || isVrOnly ? 'Play on this screen' : 'Play'}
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
          <FileButton label="Open a saved room" multiple onFiles={(files) => go.files(files)} />
          <button onClick={() => go.editor({ room: chosen.id })}>Make a level</button>
          <button onClick={() => go.simulatedScan(chosen.id)}>Simulate a scan</button>
          <button onClick={() => (menus.sheet.value = { name: 'rooms' })}>My rooms</button>
          <button onClick={() => commonMenus.openSettings()}>Settings</button>
          {link.isOffered && <button onClick={() => link.openMenu()}>Link a device</button>}
        </div>
        {isVrOnly && <p class="note">In VR you stand in the chosen room, at life size.</p>}
        {headset?.ok === false && !isVrOnly && <p class="note">{headset.reason}</p>}
      </div>
    </div>
  );
}
