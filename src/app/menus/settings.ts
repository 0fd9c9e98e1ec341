import type { Go } from '../../shell/go';
import type { Menus } from '../../shell/menus';
import type { Menu, MenuItem } from '../../view/gui/menu';
import type { RoomStyle } from '../../view/room/styles';
import { roomStyleOf, switchRoomStyle, type RoomStyleNeeds } from '../room-style';

const LOUDNESS = [0, 0.2, 0.5, 0.8, 1];
const SPEEDS = [0.5, 0.75, 1];

export const STYLE_NAMES: Record<RoomStyle, string> = {
  colours: 'Own colours',
  clay: 'Clay',
  occlusion: 'Invisible',
  wireframe: 'Wireframe',
  lines: 'Lines',
};

function toggle(label: string, isOn: boolean, set: (isOn: boolean) => void): MenuItem {
  return { label, value: isOn ? 'On' : 'Off', choose: () => set(!isOn) };
}

/** Goes up through `steps`, and from the last back to the first. */
function dial(label: string, value: number, steps: number[], set: (value: number) => void): MenuItem {
  const choose = (): void => set(steps.find((step) => step > value) ?? steps[0]);
  return { label, value: value === 0 ? 'Off' : `${Math.round(100 * value)}%`, choose };
}

export interface SettingsNeeds extends RoomStyleNeeds {
  go: Go;
  menus: Menus;
}

export function settingsMenu(needs: SettingsNeeds): Menu {
  const { preferences, player, menus } = needs;
  const { volume, music, leftHanded, seated, assists, performanceOverlay } = preferences.now;
  const back = (): void => menus.close();
  const pageOnly: MenuItem[] = [
    { label: 'Keys and buttons', choose: () => (menus.sheet.value = { name: 'bindings' }) },
    { label: 'Scan and support', choose: () => (menus.sheet.value = { name: 'advanced' }) },
  ];
  return {
    id: 'settings',
    title: 'Settings',
    lines: ['Game speed and hazards change from the next start, and seated play from the next level.'],
    items: [
      { label: 'Done', choose: back },
      dial('Volume', volume, LOUDNESS, (volume) => preferences.change({ volume })),
      dial('Music', music, LOUDNESS, (music) => preferences.change({ music })),
      dial('Game speed', assists.timeScale ?? 1, SPEEDS, (timeScale) =>
        preferences.change({ assists: { ...assists, timeScale } }),
      ),
      toggle('Hazards', !assists.noHazards, (isOn) =>
        preferences.change({ assists: { ...assists, noHazards: !isOn } }),
      ),
      toggle('Seated', seated, (seated) => preferences.change({ seated })),
      toggle('Left-handed', leftHanded, (leftHanded) => preferences.change({ leftHanded })),
      toggle('Reduced motion', preferences.reducedMotion, (reducedMotion) =>
        preferences.change({ reducedMotion }),
      ),
      {
        label: 'Room',
        value: STYLE_NAMES[roomStyleOf(needs)],
        choose: () => switchRoomStyle(needs),
      },
      toggle('Performance', performanceOverlay, (performanceOverlay) =>
        preferences.change({ performanceOverlay }),
      ),
      ...(player.needsPanels ? [] : pageOnly),
      { label: 'Device check', choose: () => needs.go.deviceCheck() },
    ],
    back,
  };
}
