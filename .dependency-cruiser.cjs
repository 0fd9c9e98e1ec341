const SIMULATION = ['math', 'room', 'survey', 'physics', 'hero', 'game', 'level'];
const LAYERS = [
  ...SIMULATION,
  'api',
  'input',
  'xr',
  'view',
  'storage',
  'shell',
  'editor',
  'link',
  'app',
  'cli',
];
const folders = (names) => `^src/(${names.join('|')})/`;

module.exports = {
  forbidden: [
    ...LAYERS.slice(0, -1).map((layer, index) => ({
      name: `${layer}-imports-only-layers-above`,
      severity: 'error',
      from: { path: folders([layer]) },
      to: { path: folders(LAYERS.slice(index + 1)) },
    })),
    {
      name: 'only-physics-touches-havok',
      severity: 'error',
      from: { path: '^src/', pathNot: folders(['physics']) },
      to: { path: '@babylonjs/havok' },
    },
    {
      name: 'simulation-does-not-render',
      severity: 'error',
      from: { path: folders(SIMULATION) },
      // Babylon's FBX parsers give plain data, and need no scene.
      to: {
        path: '@babylonjs/(core|loaders)|preact',
        pathNot: '/loaders/FBX/(parsers|interpreter|types)/',
      },
    },
    {
      name: 'only-the-command-needs-node',
      severity: 'error',
      from: { path: '^src/', pathNot: folders(['cli']) },
      to: { dependencyTypes: ['core'] },
    },
    {
      name: 'no-cycles',
      severity: 'error',
      from: { path: '^src/' },
      to: { circular: true },
    },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'types', 'default'] },
  },
};
