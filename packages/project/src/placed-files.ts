// Files that are loaded for their place alone, beyond those of the tools whose settings are read.
import {childPath} from '@coppice/paths';
import {collectReferences} from './files/collect.ts';
import type {Host} from './host.ts';
import {dependenciesOf, type Package} from './packages.ts';

export interface PlacedFiles {
  /** The dependency or the file that shows the tool. */
  sign: string;
  /** From the package's folder. */
  globs: readonly string[];
}

export type PlacesTable = readonly (readonly [signs: string, globs: readonly string[]])[];

/** By a dependency, by a file at the top of the package, or by a plugin that Vite's settings import. */
export const LOADED_BY: PlacesTable = [
  ['unplugin-vue-components vite-plugin-components', ['{,src/}components/**']],
  [
    'vite-plugin-pages unplugin-vue-router vue-router/vite @generouted/react-router vike',
    ['{,src/}{pages,renderer}/**', '**/+*'],
  ],
  ['vite-plugin-vue-layouts vite-plugin-vue-layouts-next', ['src/layouts/**']],
  [
    '@tanstack/router-plugin @tanstack/router-cli @tanstack/react-start',
    ['{src,app}/{routes/**,{router,client,server,start,ssr}.*}'],
  ],
  ['@builder.io/qwik-city @qwik.dev/router', ['src/{routes/**,entry.*,root.*}', 'adapters/**']],
  ['@analogjs/platform', ['src/{app/pages/**,server/**,main.*}']],
  ['@docusaurus/core', ['src/{pages,theme}/**', 'sidebars*', '{docs,blog,versioned_docs,static}/**']],
  ['nextra', ['**/_meta.*', 'content/**']],
  ['next-intl', ['{,src/}i18n{.*,/request.*}']],
  ['@sentry/nextjs @sentry/nuxt @sentry/astro', ['{,src/}sentry.*']],
  ['payload', ['{,src/}payload.config.*']],
  ['@11ty/eleventy', ['**/{_data,_includes}/**', '**/*.11ty{,data}.*']],
  ['nitropack nitro', ['{,server/}{api,routes,middleware,plugins,utils,tasks}/**']],
  ['ember-cli ember-source', ['{app,addon,addon-test-support,config,blueprints}/**', '{ember-cli-build,testem}.js']],
  ['@adonisjs/core', ['{start,config,commands,providers,database,bin,app}/**', '{ace,adonisrc}.*']],
  ['@strapi/strapi', ['{config,database}/**', 'src/{index.*,{api,admin,extensions,middlewares,policies,plugins}/**}']],
  ['@medusajs/medusa', ['src/{api,admin,jobs,links,modules,subscribers,workflows,scripts}/**']],
  ['@redwoodjs/core', ['{api,web}/src/**']],
  ['sails egg', ['{api,app,config}/**']],
  ['@quasar/app-vite @quasar/app-webpack', ['src/{App.vue,{boot,router,stores,store}/**}', 'src-*/**']],
  ['umi @umijs/max', ['{config,mock}/**', 'src/{{app,global,access,loading}.*,{pages,layouts,models,locales}/**}']],
  ['@stencil/core', ['src/{components/**,index.*}']],
  [
    'wxt plasmo',
    [
      '{,src/}{{entrypoints,components,composables,hooks,utils,contents,tabs,background}/**,{popup,options,background,content,newtab,sidepanel}.*}',
    ],
  ],
  ['electron-vite', ['src/{main,preload}/{index,main,preload}.*']],
  ['@oclif/core @oclif/command @sapphire/framework', ['{,src/}{commands,hooks,listeners,preconditions}/**']],
  ['@fastify/autoload fastify-cli', ['{,src/}{routes,plugins}/**']],
  ['react-email', ['{,src/}emails/**']],
  ['@graphql-codegen/cli', ['codegen.*']],
  ['convex', ['convex/**']],
  ['@trigger.dev/sdk', ['{,src/}trigger/**']],
  ['hardhat truffle', ['{deploy,ignition,tasks}/**']],
  ['config', ['config/*']],
  ['sequelize-cli', ['{config,models}/*']],
  ['cypress', ['cypress/**']],
  ['@cucumber/cucumber', ['features/**', 'cucumber.*']],
  ['yeoman-generator', ['generators/**']],
  ['hygen', ['_templates/**']],
  ['vercel vercel.json now.json @vercel/node', ['api/**', 'middleware.*']],
  ['netlify.toml netlify-cli @netlify/functions', ['netlify/**', 'functions/**']],
  ['wrangler wrangler.toml wrangler.json wrangler.jsonc firebase.json', ['functions/**']],
  ['supabase', ['supabase/functions/**']],
  ['.meteor', ['**']],
];

/** A package may bring a plugin that few of its users turn on, as `vue-router/vite` is. */
function vitePluginsOf(host: Host, {folder}: Package): string[] {
  return host
    .list(folder)
    .filter((name) => /^vite\.config\.[cm]?[jt]s$/.test(name))
    .flatMap((name) => collectReferences(host.readText(childPath(folder, name)) ?? '', name))
    .map(({specifier}) => specifier);
}

export function globsByPlace(host: Host, owner: Package, table: PlacesTable = LOADED_BY): PlacedFiles[] {
  // Many have a folder of that name without the package.
  const names = host.list(owner.folder).filter((name) => name !== 'config');
  const signs = new Set([...dependenciesOf(owner), ...names, ...vitePluginsOf(host, owner)]);

  return table.flatMap(([known, globs]) => {
    const sign = known.split(' ').find((name) => signs.has(name));

    return sign ? {sign, globs} : [];
  });
}
