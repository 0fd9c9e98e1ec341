import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import webpack from 'webpack';

const PACKAGE_FOLDER = /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;
const LEGAL_FILE = /^(licen[cs]e|notice|copying)/i;

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => LEGAL_FILE.test(file));
  const texts = files.map((file) => readFileSync(path.join(folder, file), 'utf8').trim());
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

/** Writes the licences of every package that the site is built from. */
export class NoticesPlugin {
  /** `alsoBundled` names packages that reach the site through another compilation. */
  constructor(alsoBundled) {
    this.alsoBundled = alsoBundled.map((name) => path.resolve('node_modules', name));
  }

  apply(compiler) {
    compiler.hooks.thisCompilation.tap('Notices', (compilation) => {
      let folders = [];
      compilation.hooks.finishModules.tap('Notices', (modules) => {
        folders = [...modules].flatMap(({ resource = '' }) => PACKAGE_FOLDER.exec(resource)?.[0] ?? []);
      });
      compilation.hooks.processAssets.tap(
        { name: 'Notices', stage: webpack.Compilation.PROCESS_ASSETS_STAGE_REPORT },
        () => {
          const notices = [...new Set([...folders, ...this.alsoBundled])].sort().map(noticeOf);
          const text = ['Roomhop is built with these packages.', ...notices].join(
            `\n\n${'-'.repeat(78)}\n\n`,
          );
          compilation.emitAsset('THIRD-PARTY-NOTICES.txt', new webpack.sources.RawSource(`${text}\n`));
        },
      );
    });
  }
}
