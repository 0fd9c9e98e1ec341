import type { Go } from '../../shell/go';
import type { Challenge } from '../../shell/play/challenge';
import type { Player } from '../../shell/player';
import type { Progress } from '../../shell/progress/progress';
import type { ActiveRoom } from '../../shell/rooms/active-room';
import { isMendable } from '../../storage/courses';
import type { Menu, MenuItem } from '../../view/gui/menu';
import type { LinkLoader } from '../link-loader';
import type { Result } from '../play/result';
import type { CommonMenus } from './common';
import { resultMenu } from './result';

export interface PlayMenusNeeds {
  go: Go;
  player: Player;
  progress: Progress;
  activeRoom: ActiveRoom;
  commonMenus: CommonMenus;
  link: LinkLoader;
}

/** A course that has been paused. */
interface Paused {
  readonly challenge: Challenge;
  resume(): void;
  showTheWay(): void;
}

/** The menus over a course: while it is paused, and when it has ended. */
export class PlayMenus {
  constructor(private readonly needs: PlayMenusNeeds) {}

  pause(paused: Paused): Menu {
    const { go, player, commonMenus, link } = this.needs;
    const { challenge } = paused;
    const resume = (): void => paused.resume();
    const items: (MenuItem | false)[] = [
      { label: 'Resume', choose: resume },
      { label: 'Restart', choose: () => go.challenge(challenge) },
      !!challenge.fit &&
        isMendable(challenge.fit) &&
        !challenge.pilot && { label: 'Show me', choose: () => paused.showTheWay() },
      this.elsewhere(challenge),
      { label: 'Hats', choose: () => commonMenus.openHats() },
      { label: 'Settings', choose: () => commonMenus.openSettings() },
      player.seesRealRoom && { label: 'Scan again', choose: () => go.scanAgain() },
      player.canReturnToHeadset && { label: 'Back to your room', choose: () => go.headset() },
      !!challenge.level && { label: 'Edit level', choose: () => go.editor({ level: challenge.level }) },
      ...link.items(),
      { label: 'Quit', choose: () => go.title() },
    ];
    return {
      id: 'pause',
      title: 'Paused',
      lines: [challenge.title],
      items: items.filter((item) => !!item),
      back: resume,
    };
  }

  result(challenge: Challenge, result: Result): Menu {
    return resultMenu(this.needs, challenge, result, this.elsewhere(challenge));
  }

  /** The way from a course to another one. */
  private elsewhere({ exit, level }: Challenge): MenuItem {
    if (exit) return { label: exit.label, choose: () => exit.choose() };
    return { label: 'Levels', choose: () => this.needs.commonMenus.openGlobe(level?.id) };
  }
}
