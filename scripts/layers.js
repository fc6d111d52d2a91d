// The order of the folders. Each may import those before it, and only through their index. ESLint holds them to that.
// Folders in one inner list stand side by side: none imports another.

const within = (tree, layers) => layers.map((layer) => [layer].flat().map((folder) => `${tree}/${folder}`));

export const LAYERS = [
  ...within('src-core', [
    ['numerics', 'text'],
    'model',
    'host',
    'editing',
    'actions',
    ['templates', 'exchange'],
    'analysis/results',
    'analysis/frame',
    'analysis/element',
    'analysis/solve',
    ['analysis/patterns', 'analysis/buckling', 'analysis/vibration'],
    'design',
    ['codes/en1995', 'codes/elastic'],
    ['codes/en1993', 'codes/en1995-1-2', 'codes/research'],
    'solutions',
    'checking',
    'notes',
    'study',
    ['stability', 'sizing'],
    'drawing',
    'report',
  ]),
  ...within('src-renderer', [
    ['host', 'state/store'],
    ['state/commands', 'state/solver'],
    'ui/controls',
    ['ui/fields', 'ui/checks'],
    ['ui/grid', 'ui/forms'],
    'document',
    'editor/view',
    'editor/tools',
    'editor/canvas',
    'editor/panel',
    [
      'features/dialogs',
      'features/files',
      'features/guidance',
      'features/hall3d',
      'features/import',
      'features/inspector',
      'features/report',
      'features/results',
      'features/tables',
    ],
    'shell',
  ]),
];
