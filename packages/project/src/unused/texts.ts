// The files besides code that may name a file or a package, and the words in them.
import {folderOf, nameOf, relativePath} from '@coppice/paths';
import {isDeclarationFile, isUnknown} from '@coppice/syntax/text';
import type {Files} from '../files/files.ts';
import {isCode, type Member} from './inventory.ts';

export type TextKind =
  /** Of a tool that may load the files, folders, globs and packages that they name. */
  | 'settings'
  /** Of a tool that loads packages, and only looks at the files that they name. */
  | 'checks'
  /** Shell commands, and what holds them. A folder or a glob there is mostly copied or watched. */
  | 'commands'
  /** Data, templates and code in other languages, which may name a script. */
  | 'data';

const SAYS_NOTHING =
  /(?:^|[.-])lock(?:\.\w+|b)?$|^npm-shrinkwrap|ignore$|^(?:CODEOWNERS|LICEN[CS]E|\.(?:gitattributes|editorconfig|mailmap|eslintcache|all-contributorsrc|DS_Store|pnp\..*json))$|^\.?(?:knip|fallow|renovate|dependabot|labeler|codecov|cspell|putout-baseline|size-snapshot)|^pnpm-workspace|\.(?:md|mdx|txt|log|map|snap|tsbuildinfo)$/i;

const CHECKS =
  /[jt]sconfig.*\.json$|^\.?(?:eslint|prettier|stylelint|biome|oxlint|oxfmt|dprint|xo-|tslint|jshint|markdownlint|lint-?staged|commitlint|tailwind|uno\.|windi|turbo|nx\.|nycrc|c8rc|nodemon|components\.json|sonar|putout|dependency-cruiser|swcrc|jscpd|coderabbit)/i;

const SETTINGS =
  /[.-](?:config|conf|setup|workspace|preset)(?:\.[\w-]+)*\.\w+$|^\.[\w.-]*rc(?:\.[\w.-]+)?$|^(?:gulp|grunt|plop|knex|danger|jake|\.pnpm)file\b|^(?:ormconfig|[jt]sconfig)\b/i;

const COMMANDS =
  /^(?:(?:Docker|Container|Make|Proc|Just|Jenkins|Earth|Tilt|Fast|Pod|Rake)file)\b|\.(?:dockerfile|sh|bash|zsh|ps1|bat|cmd|mk|nix|service|gradle|tf)$|^(?:docker-)?compose\b|^(?:\.gitlab-ci|\.travis|azure-pipelines|bitbucket-pipelines|\.?lefthook|action|Taskfile|\.env)\b/i;

const COMMAND_FOLDER = /(?:^|\/)\.(?:github|gitea|forgejo|circleci|buildkite|husky|githooks|vscode|devcontainer|ci)\//;
const STRUCTURED = /\.(?:json[5c]?|ya?ml|toml|ini|xml|cfg|properties|opts)$/i;
const FOREIGN =
  /\.(?:ejs|hbs|handlebars|pug|jade|njk|liquid|twig|mustache|erb|php|py|rb|go|rs|java|kt|cs|cshtml|conf|webmanifest|prisma)$/i;
const MOST_CHARACTERS = 1_000_000;

/** These fields of package.json describe the package, or are read for what they mean. */
const PLAIN_FIELDS =
  /^(?:name|version|description|keywords|author|contributors|maintainers|license|homepage|repository|bugs|funding|files|directories|workspaces|engines|packageManager|type|sideEffects|exports|main|module|types|typings|bin|scripts|overrides|resolutions|pnpm|knip|(?:dev|peer|optional)?[dD]ependencies(?:Meta)?)$/;

export function kindOfText(path: string, {folder}: Member): TextKind | undefined {
  const name = nameOf(path);
  const isAtTop = folderOf(path) === folder;

  if (name === 'package.json' || SAYS_NOTHING.test(name) || isDeclarationFile(name)) return undefined;

  const place = isAtTop ? name : relativePath(folder, path);
  const isHidden = place.startsWith('.');
  const isNamed = SETTINGS.test(name);

  // Among the sources, `app.config.ts` is a module like any other.
  if (isCode(path)) {
    if (!isHidden && !(isNamed && !/(?:^|\/)(?:src|lib|app)\//.test(place))) return undefined;

    return CHECKS.test(name) ? 'checks' : 'settings';
  }

  if (place.includes('ISSUE_TEMPLATE') || place.includes('DISCUSSION_TEMPLATE')) return undefined;

  if (COMMANDS.test(name) || COMMAND_FOLDER.test(place)) return 'commands';

  if (isNamed || (STRUCTURED.test(name) && (isAtTop || isHidden || name === 'project.json')))
    return CHECKS.test(name) ? 'checks' : 'settings';

  if (/\.ya?ml$/.test(name) || /^(?:bin|scripts?|tools)\/[^.]+$/.test(place)) return 'commands';

  return STRUCTURED.test(name) || FOREIGN.test(name) ? 'data' : undefined;
}

export const wordsIn = (text: string): string[] => [
  ...new Set(text.match(/(?:[\w@.~/*!$<>+-]|\{[\w.,*/-]+\}|:(?=[\w@]))+/g)),
];

/** Without the lines that are only a comment. */
function wordsOfText(text: string, kind: TextKind): string[] {
  if (text.length > MOST_CHARACTERS) return [];

  if (kind === 'data') return /\.(?:[cm]?[jt]s|[jt]sx|vue|svelte)\b|node_modules/.test(text) ? wordsIn(text) : [];

  return wordsIn(text.replaceAll(/^[ \t]*(?:\/\/|#(?!!)).*/gm, ''));
}

export function wordsOfFile(files: Files, path: string, kind: TextKind): string[] {
  const words = files.ask(path, `words of ${kind}`, (text) => wordsOfText(text, kind));

  return isUnknown(words) ? [] : words;
}

/** The settings of tools in a package.json, by their key. */
export function settingsInManifest({manifest}: Member): [key: string, words: string[]][] {
  return Object.entries(manifest)
    .filter(([key]) => !PLAIN_FIELDS.test(key))
    .map(([key, value]) => [key, wordsIn(JSON.stringify(value).replaceAll('\\"', ' '))]);
}

export const isForChecks = (key: string): boolean => CHECKS.test(key) || /^(?:nyc|c8|xo|standard|imports)$/.test(key);
