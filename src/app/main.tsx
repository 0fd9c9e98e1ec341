import '@fontsource/fredoka/latin-600.css';
import '@fontsource/fredoka/latin-400.css';
import { render } from 'preact';
import { readAddress } from './address';
import { App } from './app';
import { FrameLoop } from './frame-loop';
import { levelFolder } from './levels';
import { resumeLink } from './linking/open';
import { installWhenSettled } from './offline/install';
import { Page } from './page/page';
import './page/page.css';
import { takeRuns, takeSnapshot } from './snapshot';

const root = document.getElementById('page')!;
const isShareLink = (): boolean => location.hash.startsWith('#level');

function start(app: App): void {
  const loop = new FrameLoop(app);
  const roomhop = { state: () => takeSnapshot(app, loop.presenter.shown), runs: () => takeRuns(app) };
  Object.assign(window, { roomhop: Object.freeze(roomhop) });
  app.whenReady.catch((error: unknown) => app.notices.report(error));
  const openShareLink = (): void => void (isShareLink() && app.go.sharedLevel(location.hash));
  addEventListener('hashchange', openShareLink);
  levelFolder(app).catch((error: unknown) => app.notices.report(error));
  try {
    const address = readAddress(location.search);
    // A share link opens its own room, once its level is read.
    app.go.address(isShareLink() ? { demo: false, edit: false } : address);
    openShareLink();
  } catch (error) {
    app.notices.report(error);
    app.go.title();
  }
  root.replaceChildren();
  render(<Page app={app} loop={loop} />, root);
  loop.start();
  resumeLink(app);
  installWhenSettled(app);
}

try {
  start(new App(document.querySelector('canvas')!, document.getElementById('touch')!));
} catch (error) {
  console.error(error);
  root.querySelector('p')!.textContent =
    'Roomhop cannot start, because this browser gives it no 3D graphics (WebGL 2). Turn on hardware acceleration, or try another browser.';
}
