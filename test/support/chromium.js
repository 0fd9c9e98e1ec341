import { existsSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { execFileSync } from 'node:child_process';
import { chromium } from 'playwright-core';

const BUNDLED = path.resolve('node_modules/@sparticuz/chromium');
const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  `${process.env.PROGRAMFILES}\\Google\\Chrome\\Application\\chrome.exe`,
];

function findInstalled() {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const onPath = folders.flatMap((folder) => NAMES.map((name) => path.join(folder, name)));
  return [...onPath, ...USUAL_PLACES, chromium.executablePath()].find((file) => existsSync(file));
}

/** The Linux build that comes from npm, with the libraries and the font that a bare machine lacks. */
async function unpackBundled() {
  const { default: bundled } = await import('@sparticuz/chromium');
  const { inflate } = await import(`${BUNDLED}/build/esm/lambdafs.js`);
  const executablePath = await bundled.executablePath();
  const libraries = await inflate(`${BUNDLED}/bin/al2023.tar.br`);
  const fonts = path.join(tmpdir(), 'fonts');
  const fontConfig = path.join(fonts, 'roomhop.conf');
  writeFileSync(fontConfig, `<fontconfig><dir>${fonts}</dir><cachedir>${fonts}</cachedir></fontconfig>`);
  const env = { ...process.env, LD_LIBRARY_PATH: path.join(libraries, 'lib'), FONTCONFIG_FILE: fontConfig };
  return { executablePath, env };
}

/** `$CHROMIUM`, else one that is installed, else one that we install. Jest calls it first, so that workers do not race to. */
export default async function findChromium() {
  const executablePath = process.env.CHROMIUM ?? findInstalled();
  if (executablePath) return { executablePath };
  if (process.platform === 'linux' && process.arch === 'x64') return unpackBundled();
  const installer = 'node_modules/playwright-core/cli.js';
  execFileSync(process.execPath, [installer, 'install', 'chromium'], { stdio: 'inherit' });
  return { executablePath: chromium.executablePath() };
}
