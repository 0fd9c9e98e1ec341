import path from 'node:path';
import HtmlPlugin from 'html-webpack-plugin';
import webpack from 'webpack';
import MinimizerPlugin from 'minimizer-webpack-plugin';
import { NoticesPlugin } from './scripts/build/notices-plugin.js';
import { OfflinePlugin } from './scripts/build/offline-plugin.js';
import pagePolicy from './src/app/page-policy.json' with { type: 'json' };

const root = import.meta.dirname;
const typescript = { test: /\.tsx?$/, loader: 'swc-loader' };
const extensions = ['.ts', '.tsx', '.js'];
const ignoreNodeModules = new webpack.IgnorePlugin({ resourceRegExp: /^node:/ });
// Webpack's own minifier turns parts of Babylon into invalid JavaScript.
const minimizer = [
  new MinimizerPlugin({
    minify: MinimizerPlugin.swcMinify,
    // These would move a function that has one caller into that caller, which then makes it afresh on every call.
    minimizerOptions: { compress: { inline: 0, reduce_vars: false } },
  }),
];
const offline = new OfflinePlugin();

const page = (chunks, template) =>
  new HtmlPlugin({
    template,
    filename: path.basename(template),
    chunks,
    chunksSortMode: 'manual',
    favicon: 'src/app/icon.svg',
    meta: { policy: { 'http-equiv': 'Content-Security-Policy', content: pagePolicy.join('; ') } },
  });

const site = {
  name: 'site',
  mode: 'production',
  entry: {
    'too-old': './src/shell/too-old.ts',
    main: './src/app/main.tsx',
    phone: './src/link/phone/page/main.tsx',
  },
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
    page(['too-old', 'main'], 'src/app/index.html'),
    page(['phone'], 'src/link/phone/page/phone.html'),
    ignoreNodeModules,
    offline,
    new NoticesPlugin(['@iwer/sem', '@fontsource/fredoka', 'workbox-core']),
  ],
  optimization: {
    minimizer,
    // What the page and its workers both use, such as Havok's bindings and the game's rules, is fetched once.
    splitChunks: {
      cacheGroups: {
        shared: {
          name: 'shared',
          chunks: ({ name }) => name === 'main' || name === 'solver',
          minChunks: 2,
          priority: 1,
        },
      },
    },
  },
  performance: false,
  stats: 'errors-warnings',
};

const serviceWorker = {
  ...site,
  name: 'service-worker',
  dependencies: ['site'],
  target: 'webworker',
  entry: './src/app/offline/service-worker.ts',
  output: { path: site.output.path, filename: 'service-worker.js' },
  optimization: { minimizer },
  plugins: [
    new webpack.DefinePlugin({
      CORE_FILES: webpack.DefinePlugin.runtimeValue(() => JSON.stringify(offline.files), true),
      BUILD: webpack.DefinePlugin.runtimeValue(() => JSON.stringify(offline.build), true),
    }),
  ],
};

const webApi = {
  ...site,
  name: 'web-api',
  entry: { web: './src/api/web.ts' },
  experiments: { outputModule: true },
  output: {
    path: path.join(root, 'dist/api'),
    module: true,
    library: { type: 'module' },
    filename: '[name].js',
    assetModuleFilename: '[name][ext]',
  },
  optimization: { minimizer },
  plugins: [ignoreNodeModules],
};

const command = {
  name: 'command',
  mode: 'production',
  target: 'node20',
  entry: {
    roomhop: './src/cli/main.ts',
    'check-worker': './src/cli/check/worker.ts',
    api: { import: './src/cli/api.ts', library: { type: 'module' } },
  },
  experiments: { outputModule: true },
  output: { path: path.join(root, 'dist/cli'), module: true, filename: '[name].js', clean: true },
  externalsType: 'module',
  // The FBX parsers are bundled, so that installing the command does not bring all of Babylon.
  externals: [/^(?!@babylonjs\/loaders\/)[^./]/],
  resolve: { extensions },
  module: {
    rules: [typescript],
    parser: { javascript: { importMeta: false, url: false, worker: false, createRequire: false } },
  },
  plugins: [new webpack.BannerPlugin({ banner: '#!/usr/bin/env node', raw: true, test: 'roomhop.js' })],
  optimization: { minimize: false },
  stats: 'errors-warnings',
};

export default [site, serviceWorker, webApi, command];
