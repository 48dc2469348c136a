import {SCRIPT, under, type Tool} from '../tool.ts';

export const VITE_ALIASES = ['resolve.alias', 'plugins.[].config().resolve.alias'];

export const VITE_JSX = [
  'esbuild.jsxFactory|jsxFragment',
  'esbuild.tsconfigRaw.compilerOptions.jsxFactory|jsxFragmentFactory',
  'oxc.jsx.pragma|pragmaFrag',
  'plugins.[vue-jsx|vue2-jsx].pragma',
  ...under('plugins.[react|babel|solid].babel|babelConfig', ['plugins|presets.[*].pragma|pragmaFrag']),
];

export const vite: Tool = {
  name: 'Vite',
  packages: ['vite', 'rolldown-vite'],
  programs: ['vite', 'vite-node', 'vite-ssg'],
  settings: [`vite.config.${SCRIPT}`],
  settingsFlags: ['--config', '-c'],
  folders: {
    root: {keys: ['root'], default: '.'},
    public: {keys: ['publicDir'], default: '<root>/public', from: '<root>'},
    out: {keys: ['build.outDir'], default: '<root>/dist', from: '<root>'},
  },
  bundles: true,
  bundlesPages: true,
  aliases: [{style: 'vite', keys: VITE_ALIASES}],
  resolvers: ['plugins.[].resolveId'],
  extensions: {keys: ['resolve.extensions'], default: ['.json']},
  virtual: [
    'virtual:*',
    '/@*',
    '~icons/*',
    '~pages',
    '~react-pages',
    'uno.css',
    'windi.css',
    'vite/modulepreload-polyfill',
  ],
  conventions: ['<root>/index.html'],
  fixedNames: ['.env', '.env.*'],
  served: ['<public>'],
  outputs: ['<out>'],
  paths: [
    {
      role: 'entry',
      keys: [
        'build.lib.entry.*',
        'build.rollupOptions|rolldownOptions.input.*',
        'build.ssr',
        'plugins.[laravel].input',
      ],
    },
    {role: 'input', keys: ['envDir', 'css.postcss', 'optimizeDeps.entries', 'server.fs.allow', 'server.warmup.*']},
    {role: 'output', keys: ['cacheDir']},
  ],
  packageNames: [{keys: ['optimizeDeps.include|exclude', 'ssr.external|noExternal', 'resolve.dedupe', 'build.minify']}],
  peers: ['sass', 'sass-embedded', 'less', 'stylus', 'lightningcss', 'postcss', 'terser'],
  jsxFactories: VITE_JSX,
  targets: ['build.target', 'esbuild|oxc.target'],
};
