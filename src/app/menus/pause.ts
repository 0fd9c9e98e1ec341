import type { Menu, MenuItem } from '../../view/gui/menu';
import type { Playing } from '../activities/playing';
import type { App } from '../app';
import { linkItems } from '../linking/open';
import type { Challenge } from '../play/challenge';
import { levelMenu } from './levels';
import { settingsMenu } from './settings';

/** The way from a course to another one. */
export function elsewhereItem(app: App, { exit, level }: Challenge): MenuItem {
  return (
    exit ?? { label: 'Levels', choose: () => app.openMenu(levelMenu(app, () => app.closeMenu(), level?.id)) }
  );
}

export function pauseMenu(app: App, playing: Playing): Menu {
  const { challenge } = playing;
  const resume = (): void => playing.resume();
  const items: (MenuItem | false)[] = [
    { label: 'Resume', choose: resume },
    { label: 'Restart', choose: () => app.go.challenge(challenge) },
    !!challenge.fit && !challenge.pilot && { label: 'Show me', choose: () => playing.showTheWay() },
    elsewhereItem(app, challenge),
    { label: 'Settings', choose: () => app.openMenu(() => settingsMenu(app)) },
    !!app.player.headset && { label: 'Scan again', choose: () => app.go.scanInHeadset() },
    app.go.canReturnToHeadset && { label: 'Back to your room', choose: () => app.go.headset() },
    !!challenge.level && { label: 'Edit level', choose: () => app.go.editor({ level: challenge.level }) },
    ...linkItems(app),
    { label: 'Quit', choose: () => app.go.title() },
  ];
  return {
    id: 'pause',
    title: 'Paused',
    lines: [challenge.title],
    items: items.filter((item) => !!item),
    back: resume,
  };
}
