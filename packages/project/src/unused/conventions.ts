// Files that are loaded for their place alone, beyond those of the tools whose settings are read.
import {relativePath} from '@coppice/paths';
import {isDeclarationFile, isUnknown} from '@coppice/syntax/text';
import {filesMatching} from '../graph/entries.ts';
import type {Entry} from '../graph/usage.ts';
import {dependenciesOf} from '../packages.ts';
import type {Project} from '../project.ts';
import type {Member} from './inventory.ts';

/** By a dependency, or by a file at the top of the package. */
const LOADED_BY: readonly [signs: string, globs: string[]][] = [
  ['unplugin-vue-components vite-plugin-components', ['{,src/}components/**']],
  ['vite-plugin-pages unplugin-vue-router @generouted/react-router vike', ['{,src/}{pages,renderer}/**', '**/+*']],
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

const TEST_NAME =
  /[.-](?:test|spec|e2e|e2e-spec|cy|stories|story|bench|benchmark|test-d|spec-d|tst)\.\w+$|\/test[\w.-]*\.\w+$(?<=^\/[^/]+)/;
const TEST_FOLDER = /\/(?:tests?|specs?|e2e|cypress|test-d|[\w-]+-tests?|__\w+__)\//;
const SAMPLE_FOLDER = /\/(?:_*(?:fixtures?|testfixtures)_*|testdata|_?templates?(?:-[\w-]+)?|stubs|snippets)\//;
const LOADED_FOLDER = /\/(?:migrations?|seeds?|seeders)\//;
const SERVED_FOLDER = /^\/(?:public|static|www|wwwroot|examples?|samples?|demos?|docs?|benchmarks?|bench|patches)\//;
const SOURCE_FOLDER = /^\/(?:src|source|lib|app|components|utils)\//;
const PROGRAM_FOLDER = /\/(?:scripts?|bin|tools|tasks|cli|examples?)\//;

const placeOf = ({folder}: Member, path: string): string => `/${relativePath(folder, path)}`;

export const isTest = (member: Member, path: string): boolean =>
  [TEST_NAME, TEST_FOLDER].some((pattern) => pattern.test(placeOf(member, path)));

/** Test data and templates are read as text, or copied. `top` is that of the repository. */
export function isSample(top: string, path: string): boolean {
  const place = `/${relativePath(top, path)}`;

  // Among the sources, `templates` mostly holds components.
  return SAMPLE_FOLDER.test(place.replace(/\/(?:src|app|components)\/(.*\/)?templates?\//, '/$1'));
}

export function conventionalEntries({host}: Project, member: Member, code: readonly string[]): Entry[] {
  const signs = new Set([...dependenciesOf(member), ...host.list(member.folder)]);

  const loaded = LOADED_BY.flatMap(([names, globs]) => {
    const sign = names.split(' ').find((name) => signs.has(name));
    const reason = `it is found by its place, in a package with '${sign}'`;

    return sign ? filesMatching(code, member.folder, globs).map((path): Entry => ({path, reason, uses: 'all'})) : [];
  });

  const tests = code
    .filter((path) => TEST_NAME.test(placeOf(member, path)))
    .map((path): Entry => ({path, reason: 'it is named like a test', uses: 'all'}));

  return [...loaded, ...tests];
}

/** Why a file that nothing imports may be in use all the same. */
export function excuseFor({files}: Project, member: Member, path: string): string | undefined {
  const place = placeOf(member, path);

  if (isDeclarationFile(path)) return 'it is a declaration file';

  if (TEST_FOLDER.test(place)) return 'it is among the tests';

  if (LOADED_FOLDER.test(place) || SERVED_FOLDER.test(place)) return 'files in such a folder need no import';

  if (/(?:^|[/.-])(?:sw|service-?worker)\.\w+$/i.test(place) && !SOURCE_FOLDER.test(place))
    return 'it is a service worker';

  const names = files.namesOf(path);

  if (isUnknown(names)) return undefined;

  if (names.declaresGlobals && !names.hasEffect) return 'it declares globals';

  if (names.isCommand) return 'it is a command';

  const offersNothing = names.exports.length + names.exportsAll.length === 0 && !names.otherExports;

  if (names.hasEffect && (PROGRAM_FOLDER.test(place) || (offersNothing && !SOURCE_FOLDER.test(place))))
    return 'it is a program that can be run by hand';

  return names.declaresGlobals ? 'it declares globals' : undefined;
}
