// Usage: build-page.js ENTRY FOLDER [production].
// A process of its own, because webpack is slow in jest's sandbox.
import { cpSync } from 'node:fs';
import path from 'node:path';
import HtmlPlugin from 'html-webpack-plugin';
import webpack from 'webpack';
import configs from '../../webpack.config.js';

const [entry, folder, mode = 'development'] = process.argv.slice(2);
const site = configs.find((config) => config.name === 'site');

const compiler = webpack({
  ...site,
  mode,
  devtool: false,
  entry,
  output: { ...site.output, path: folder },
  optimization: { minimizer: site.optimization.minimizer, sideEffects: true },
  plugins: [
    new HtmlPlugin({ favicon: 'src/app/icon.svg' }),
    ...site.plugins.filter((plugin) => plugin instanceof webpack.IgnorePlugin),
  ],
  cache: { type: 'filesystem', name: path.basename(folder) },
});

compiler.run((error, stats) => {
  if (error || stats.hasErrors()) {
    console.error(error ?? stats.toString('errors-only'));
    process.exitCode = 1;
  }
  cpSync('dist/site/rooms', path.join(folder, 'rooms'), { recursive: true });
  compiler.close(() => {});
});
