import '@fontsource/fredoka/latin-600.css';
import '@fontsource/fredoka/latin-400.css';
import { render } from 'preact';
import { readAddress } from '../shell/address';
import { bookmarkToResume } from '../shell/bookmark';
import type { Go } from '../shell/go';
import type { Notices } from '../shell/notices';
import { FrameLoop } from './frame-loop';
import { installWhenSettled } from './offline/install';
import { Page } from './page/page';
import { createParts, type Parts } from './parts';
import { Presenter } from './presenter';
import { takeRuns, takeSnapshot } from './snapshot';
import { wire } from './wiring';
import '../shell/page/page.css';

const root = document.getElementById('page')!;
const isShareLink = (): boolean => location.hash.startsWith('#level');

function goToAddress(go: Go, notices: Notices): void {
  const openShareLink = (): void => void (isShareLink() && go.sharedLevel(location.hash));
  addEventListener('hashchange', openShareLink);
  const bookmark = bookmarkToResume();
  if (bookmark) {
    go.title();
    return go.bookmark(bookmark);
  }
  try {
    const address = readAddress(location.search);
    // A share link opens its own room, once its level is read.
    go.address(isShareLink() ? { demo: false, edit: false } : address);
    openShareLink();
  } catch (error) {
    notices.report(error);
    go.title();
  }
}

function start(parts: Parts): void {
  const { activeRoom, director, notices } = parts;
  const go = wire(parts);
  const presenter = new Presenter(parts);
  const roomhop = {
    state: () => takeSnapshot(parts, presenter.shown),
    runs: () => takeRuns(director.activity),
  };
  Object.assign(window, { roomhop: Object.freeze(roomhop) });
  activeRoom.whenReady.catch((error: unknown) => notices.report(error));
  goToAddress(go, notices);
  root.replaceChildren();
  render(<Page needs={{ ...parts, go }} menu={presenter.pageMenu} />, root);
  new FrameLoop({ ...parts, go }, presenter).start();
  installWhenSettled(parts);
}

try {
  // `too-old.ts` has told such a browser why it cannot play.
  if (!document.documentElement.hasAttribute('data-too-old'))
    start(createParts(document.querySelector('canvas')!, document.getElementById('overlay')!));
} catch (error) {
  console.error(error);
  root.querySelector('p')!.textContent =
    'Roomhop cannot start, because this browser gives it no 3D graphics (WebGL 2). Turn on hardware acceleration, or try another browser.';
}
