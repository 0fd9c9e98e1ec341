import path from 'node:path';
import HtmlPlugin from 'html-webpack-plugin';
import webpack from 'webpack';
import MinimizerPlugin from 'minimizer-webpack-plugin';

const root = import.meta.dirname;
const typescript = { test: /\.tsx?$/, loader: 'swc-loader' };
const extensions = ['.ts', '.tsx', '.js'];

const site = {
  name: 'site',
  mode: 'production',
  entry: './src/app/main.tsx',
  output: {
    path: path.join(root, 'dist/site'),
    filename: '[name].[contenthash:8].js',
    assetModuleFilename: '[name].[contenthash:8][ext]',
    clean: { keep: /^rooms/ },
  },
  // Decoders built for both Node and the web name Node's modules, but never call them in a page.
  resolve: { extensions, fallback: { fs: false, path: false } },
  module: { rules: [typescript] },
  experiments: { css: true },
  plugins: [
    new HtmlPlugin({ template: 'src/app/index.html', favicon: 'src/app/icon.svg' }),
    new webpack.IgnorePlugin({ resourceRegExp: /^node:/ }),
  ],
  // Webpack's own minifier turns parts of Babylon into invalid JavaScript.
  optimization: { minimizer: [new MinimizerPlugin({ minify: MinimizerPlugin.swcMinify })] },
  performance: false,
  stats: 'errors-warnings',
};

const command = {
  name: 'command',
  mode: 'production',
  target: 'node20',
  entry: { roomhop: './src/cli/main.ts', 'check-worker': './src/cli/check/worker.ts' },
  experiments: { outputModule: true },
  output: { path: path.join(root, 'dist/cli'), module: true, filename: '[name].js', clean: true },
  externalsType: 'module',
  externals: [/^[^./]/],
  resolve: { extensions },
  module: {
    rules: [typescript],
    parser: { javascript: { importMeta: false, url: false, worker: false, createRequire: false } },
  },
  plugins: [new webpack.BannerPlugin({ banner: '#!/usr/bin/env node', raw: true, entryOnly: true })],
  optimization: { minimize: false },
  stats: 'errors-warnings',
};

export default [site, command];
