// The packages that are in use although nothing names them.
import {isBuiltin} from 'node:module';
import {isJsonObject, stringsIn} from '@coppice/json';
import {nameOf, pathFrom} from '@coppice/paths';
import type {Project} from '../project.ts';
import type {Declared} from './ledger.ts';
import {keysAt} from './installed.ts';
import type {Member} from './inventory.ts';

/** What a file of some type or name takes, by the end of its path. */
const NEEDED_FOR: readonly [file: RegExp, packages: string][] = [
  [/\.[jt]sx$/, 'react preact solid-js @types/react'],
  [/\.vue$/, 'vue vue-template-compiler @vue/compiler-sfc pug pug-plain-loader'],
  [/\.svelte$/, 'svelte'],
  [/\.s[ac]ss$/, 'sass sass-embedded node-sass sass-loader'],
  [/\.less$/, 'less less-loader'],
  [/\.styl$/, 'stylus stylus-loader'],
  [/\.(?:pug|jade)$/, 'pug jade'],
  [/\.ejs$/, 'ejs'],
  [/\.(?:hbs|handlebars)$/, 'hbs handlebars'],
  [/\.prisma$/, 'prisma @prisma/client'],
  [/\.config\.[cm]?ts$/, 'jiti'],
  [/\.releaserc[.\w]*$|[\\/]release\.config\.\w+$/, 'semantic-release'],
  [/\.lintstagedrc[.\w]*$/, 'lint-staged'],
  [/\.cz-?(?:rc|config)[.\w]*$/, 'commitizen'],
  [/[\\/]_templates[\\/]/, 'hygen'],
  [/[\\/]patches[\\/].*\.patch$/, 'patch-package postinstall-postinstall'],
  [/\.flowconfig$/, 'flow-bin'],
];

/** Packages that a tool in use finds among the project's dependencies, by their names. */
const FOUND_BY: readonly [tool: RegExp, found: RegExp][] = [
  [/^prettier$/, /^(?:@prettier\/plugin-|(?:@.*\/)?prettier-plugin-)/],
  [/^(?:load-grunt-tasks|jit-grunt|matchdep)$/, /^grunt-/],
  [/^gulp-load-plugins$/, /^gulp-/],
  [/^karma$/, /^karma-/],
  [/^hexo$/, /^hexo-/],
  [/^ember-cli$/, /^@?ember/],
  [/^parcel(?:-bundler)?$/, /^(?:@parcel\/|parcel-)/],
  [/^nx$/, /^@(?:nx|nrwl|swc(?:-node)?)\//],
  [/^@capacitor\/(?:core|cli)$/, /capacitor|^cordova-/],
  [/^@(?:angular\/cli|angular\/build)$/, /^@angular(?:-devkit)?\//],
  [/^@docusaurus\/core$/, /^@docusaurus\/|^@mdx-js\/react$/],
  [/^(?:unplugin-icons|unocss|@unocss\/.*|@nuxt\/(?:icon|ui)|astro-icon|@iconify\/.*)$/, /^@iconify(?:-json)?\//],
  [/^@vueuse\/nuxt$/, /^@vueuse\//],
  [
    /^unplugin-(?:vue-components|auto-import)$/,
    /^(?:element-(?:plus|ui)|ant-design-vue|naive-ui|vant|vuetify|quasar|primevue|view-design|bootstrap-vue.*|tdesign-.*|@(?:vueuse|arco-design|varlet|headlessui|ionic)\/.*)$/,
  ],
  [/^next$/, /^(?:critters|beasties)$/],
  [/^size-limit$/, /^@size-limit\//],
  [/^(?:vue|@vue\/compiler-sfc)$/, /^pug$/],
  [/^(?:nuxt|@nuxt\/module-builder|unbuild|mkdist)$/, /^vue-tsc$/],
  [/^typedoc$/, /^typedoc-/],
  [/^babel-jest$/, /^babel-core$/],
  [/^ws$/, /^(?:bufferutil|utf-8-validate)$/],
  [/^pg$/, /^pg-native$/],
  [/^(?:sequelize|knex|typeorm)$/, /^(?:pg|pg-hstore|mysql2?|mariadb|(?:better-)?sqlite3|tedious|mssql|oracledb)$/],
  [/^(?:@babel\/(?:core|preset-env)|browserslist|autoprefixer)$/, /^(?:caniuse-lite|browserslist|core-js)$/],
];

/** Its types are visible without an import. */
const GLOBAL_TYPES = /^\s*declare\s+(?:global\b|module\s+['"])|^export as namespace/m;
const MODULE_SYNTAX = /^(?:import|export)\b/m;

export function companionsOf({files}: Member): {name: string; path: string; reason: string}[] {
  return NEEDED_FOR.flatMap(([pattern, names]) => {
    const path = files.find((file) => pattern.test(file));

    return path
      ? names.split(' ').map((name) => ({name, path, reason: `files such as '${nameOf(path)}' need it`}))
      : [];
  });
}

function reasonForTypes({host}: Project, {name, installed}: Declared, used: readonly Declared[]): string | undefined {
  const described = name.slice('@types/'.length).replace(/^(.*)__/, '@$1/');
  const user = used.find((other) => keysAt(other.installed?.manifest, 'dependencies').includes(described));

  if (user) return `it has the types of '${described}', which '${user.name}' depends on`;

  const {types, typings} = installed?.manifest ?? {};
  const text =
    installed?.folder && host.readText(pathFrom(installed.folder, stringsIn([types, typings])[0] || 'index.d.ts'));

  if (/^(?:node|bun|deno)$/.test(described)) return 'it declares globals';

  if (!installed?.folder) return 'it may declare globals';

  return text && (GLOBAL_TYPES.test(text) || !MODULE_SYNTAX.test(text)) ? 'it declares globals' : undefined;
}

/** `siblings` are all that its package.json declares. */
export function reasonWithoutMention(
  project: Project,
  declared: Declared,
  siblings: readonly Declared[],
  userOfPeer: (name: string) => readonly [user: string, needer: string] | undefined,
): string | undefined {
  const {name, installed, member} = declared;
  const {scripts, os, cpu} = installed?.manifest ?? {};
  const used = siblings.filter(({uses}) => uses.length > 0);

  if (name.startsWith('@types/')) return reasonForTypes(project, declared, used);

  for (const [tool, found] of FOUND_BY) {
    const finder = found.test(name) && used.find((other) => tool.test(other.name));

    // Since version 3, Prettier loads only the plugins that its settings name.
    if (finder && !(finder.name === 'prettier' && Number.parseInt(String(finder.installed?.manifest.version)) >= 3))
      return `'${finder.name}' loads it if it is installed`;
  }

  const [user, needer] = userOfPeer(name) ?? [];

  if (user) return `'${needer}' needs it, and '${user}' depends on that`;

  if ((os ?? cpu) && !installed?.manifest.bin) return 'it is built for one platform, for another package to load';

  if (
    /hook|husky|commit|pre-push|yorkie/.test(name) &&
    (!installed?.folder || (isJsonObject(scripts) && (scripts.install ?? scripts.postinstall)))
  )
    return 'it sets up git hooks when it is installed';

  return isBuiltin(name) && project.tools.bundlerOf(member.manifestPath)
    ? "a bundler puts it in the place of Node's module"
    : undefined;
}
