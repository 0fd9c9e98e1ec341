import type { Go } from '../shell/go';
import { serverOffers } from '../shell/server-offers';
import { Lobby } from './activities/lobby';
import { Playing } from './activities/playing';
import { Scanning } from './activities/scanning';
import { Title } from './activities/title';
import { LinkLoader } from './link-loader';
import { CommonMenus } from './menus/common';
import { PlayMenus } from './menus/play';
import type { Activities } from './navigation/activities';
import { FileNavigation } from './navigation/files';
import { HeadsetNavigation } from './navigation/headset';
import { PlayNavigation } from './navigation/play';
import { ScanNavigation } from './navigation/scans';
import type { Parts } from './parts';

/** Joins the parts to the activities and to the ways between them. Each takes what it declares, and sees no more. */
export function wire(parts: Parts): Go {
  const activities: Activities = {
    title: () => new Title({ ...parts, go, commonMenus, link }),
    lobby: () => new Lobby(parts.view, commonMenus, go),
    playing: (challenge, world) => new Playing({ ...parts, playMenus }, challenge, world),
    scanning: (job) => new Scanning({ ...parts, go }, job),
    deviceCheck: async (mode, enterSession) => {
      const { DeviceCheck } = await import('./check/device-check');
      return () => new DeviceCheck({ ...parts, go, enterSession }, mode);
    },
    editor: async (attempt, source) => {
      // The headset's editor needs two tracked hands, so a phone edits on its screen.
      if (parts.player.headset?.isHandheld) await parts.player.headset.end();
      const { openEditor } = await (parts.player.headset
        ? import('../editor/headset/face')
        : import('../editor/desktop/face'));
      await openEditor({ ...parts, go }, attempt, source);
    },
  };

  const play = new PlayNavigation(parts, activities);
  const files = new FileNavigation(parts, play);
  const scans = new ScanNavigation(parts, activities, play);
  const headset = new HeadsetNavigation(parts, activities, scans, play);
  const go: Go = {
    title: () => play.title(),
    lobby: () => play.lobby(),
    address: (address) => {
      play.address(address);
      if (address.check) go.deviceCheck();
    },
    room: (id) => play.room(id),
    level: (level) => play.level(level),
    challenge: (challenge) => play.challenge(challenge),
    prepared: (title, prepare) => play.prepared(title, prepare),
    editor: (what) => play.editor(what),
    bookmark: (bookmark) => play.bookmark(bookmark),
    files: (chosen, overrides) => files.open(chosen, overrides),
    sharedLevel: (fragment) => files.openLink(fragment),
    simulatedScan: (room) => scans.simulate(room),
    scanInHeadset: () => scans.inHeadset(),
    scanAgain: () => headset.scanAgain(),
    deviceCheck: () => headset.check(),
    captureRoom: () => headset.captureRoom(),
    headset: () => headset.enter(),
    visit: (room) => headset.visit(room),
  };

  const link = new LinkLoader(parts.notices, () =>
    import('../link/host/linked').then(({ startLink }) => startLink({ ...parts, go })),
  );
  const commonMenus = new CommonMenus({ ...parts, go });
  const playMenus = new PlayMenus({ ...parts, go, commonMenus, link });

  link.resume();
  if (serverOffers('levels')) {
    parts.levels.folder = import('../editor/share/folder')
      .then(({ followFolder }) => followFolder({ ...parts, go }))
      .catch((error: unknown) => void parts.notices.report(error));
  }
  return go;
}
