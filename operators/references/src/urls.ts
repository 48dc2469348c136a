// The references of style sheets and markup that have to lead to a file.
import {extensionOf, folderOf, isInside, isRelative, nameOf, pathFrom, relativeSpecifier, upFrom} from '@coppice/paths';
import {
  applyAlias,
  correctCase,
  namesForUrl,
  splitSuffix,
  type Reference,
  type Resolver,
  type ToolUse,
} from '@coppice/project';
import {isUnknown, type Answer, type Unknown} from '@coppice/syntax/text';
import type {Generated} from './generated.ts';
import type {Verdict} from './judge.ts';

/** A glob, or what a template fills in. */
const NO_PLAIN_NAME = /[*{}<>$%]/;
const STYLE_ENDING = /\.(?:css|pcss|postcss|scss|sass|less|styl)$/;
const LOAD_PATHS = /(?:load|include)[-_]?path|SASS_PATH|\bpaths['"]?\s*:\s*\[/i;

const styleStemOf = (name: string): string => name.replace(/^_/, '').replace(STYLE_ENDING, '');

/** The settings file or package.json whose text fits. */
function settingsWith({host, packages, tools}: Resolver, from: string, pattern: RegExp): string | undefined {
  const scope = packages.scopeOf(from);
  const files = (tools?.of(from) ?? []).flatMap(({settingsFile}) => settingsFile ?? []);

  return [...files, ...(scope ? [pathFrom(scope.folder, 'package.json')] : [])].find((file) =>
    pattern.test(host.readText(file) ?? ''),
  );
}

/** The bundler that starts from a page. One that it only copies or fills in does not count. */
export function bundlerOfPage({tools}: Resolver, page: string): ToolUse | undefined {
  const uses = tools?.of(page).filter(({tool}) => tool.bundles) ?? [];

  if (uses.some((use) => use.has('served', page) === true)) return undefined;

  return uses.find(
    (use) => use.tool.bundlesPages && (use.has('conventions', page) === true || use.has('entries', page) === true),
  );
}

/** What the compiler imports for a URL: the `rest` as it is written, after another `start`. */
export function assetRequest(
  resolver: Resolver,
  reference: Reference,
  from: string,
): {start: string; rest: string} | undefined {
  const {specifier} = reference;

  if (specifier.includes('&') || resolver.resolveReference(reference, from).kind !== 'missing') return undefined;

  const bundler = /\.vue$/i.test(from) ? undefined : bundlerOfPage(resolver, from);

  if (isRelative(specifier)) return {start: '', rest: specifier};

  if (!bundler) return /^~?@/.test(specifier) ? {start: '', rest: specifier.replace(/^~/, '')} : undefined;

  if (!/^\/\w/.test(specifier)) return undefined;

  const tools = resolver.tools!.resolutionOf(from);
  const [root, ...otherRoots] = bundler.place('<root>');
  const name = `.${splitSuffix(specifier)[0]}`;

  const mayBeElsewhere =
    tools.unread.length > 0 ||
    tools.aliases.some((alias) => applyAlias(alias, specifier)) ||
    (bundler.tool.served ?? [])
      .flatMap((folder) => bundler.place(folder))
      .some((folder) => isUnknown(folder) || resolver.host.kindOf(pathFrom(folder, name)));

  return typeof root !== 'string' || otherRoots.length > 0 || mayBeElsewhere
    ? undefined
    : {start: relativeSpecifier(folderOf(from), root), rest: specifier};
}

export function doubtAboutAsset(resolver: Resolver, from: string): Unknown | undefined {
  const settings = /\.vue$/i.test(from) ? settingsWith(resolver, from, /transformAssetUrls/) : undefined;

  return settings === undefined ? undefined : {unknown: `${nameOf(settings)} changes which URLs Vue imports.`};
}

/** `name` in the letter case of `file`, which may have an underscore and an ending more. */
function inCaseOf(name: string, file: string): string {
  const found = file.split('/');

  return name
    .split('/')
    .map((segment, index) => {
      const onDisk = found[index] ?? segment;

      return (segment.startsWith('_') ? onDisk : onDisk.replace(/^_/, '')).slice(0, segment.length);
    })
    .join('/');
}

/** For a relative `@import`, `@use` and the like. Any other name may be a package, or lie on a load path. */
export function verdictOnStyle(
  resolver: Resolver,
  generated: Generated,
  reference: Reference,
  from: string,
): Answer<Verdict> | undefined {
  const {host} = resolver;
  const {specifier, language} = reference;
  const leadsToFile = (text: string): boolean =>
    resolver.resolveReference({...reference, specifier: text}, from).kind !== 'missing';

  if (NO_PLAIN_NAME.test(specifier) || leadsToFile(specifier)) return undefined;

  const [name, suffix] = splitSuffix(specifier);
  const names = namesForUrl(name, reference);
  const path = pathFrom(folderOf(from), name);

  const recased = names
    .flatMap((candidate) => correctCase(resolver, candidate, from) ?? [])
    .map((file) => inCaseOf(name, file) + suffix)
    .find(leadsToFile);

  if (recased !== undefined) return {kind: 'case', replacement: recased};

  // `a.css` may be compiled from `a.scss`, and loaders differ in the endings and index files that they try.
  const hasSource = host
    .list(folderOf(path))
    .some((other) => STYLE_ENDING.test(other) && styleStemOf(other) === styleStemOf(nameOf(path)));

  const own = language === 'stylus' ? '.styl' : `.${language}`;
  const meant = names.filter((candidate) => candidate === name || extensionOf(candidate) === own);

  if (hasSource || (language !== 'scss' && language !== 'sass' && host.kindOf(path))) return undefined;

  if (meant.some((candidate) => generated.isIgnored(pathFrom(folderOf(from), candidate)))) return undefined;

  const found = resolver.resolve(STYLE_ENDING.test(name) ? name : name + own, from, 'loose');

  if (found.kind !== 'missing') return undefined;

  if (found.unknown !== undefined) return found.isForSettings ? {unknown: found.unknown} : undefined;

  if (language === 'css') return {kind: 'missing'};

  // A preprocessor leaves an import of CSS in its output, which may lie anywhere.
  if (name.endsWith('.css') && !resolver.tools?.bundlerOf(from)) return undefined;

  const settings = settingsWith(resolver, from, LOAD_PATHS);

  return settings === undefined
    ? {kind: 'missing'}
    : {unknown: `${nameOf(settings)} sets load paths for style sheets.`};
}

/** Where else a relative URL may count from: a style sheet further up that inlines this one, or the served folder. */
function mayLeadElsewhere({host, packages}: Resolver, name: string, from: string): boolean {
  const top = packages.scopeOf(from)?.folder ?? folderOf(from);
  const above = [...upFrom(folderOf(from))].filter((folder) => isInside(top, folder));
  const withSheets = above.filter((folder) => host.list(folder).some((other) => STYLE_ENDING.test(other)));
  const served = ['public', 'static'].map((folder) => pathFrom(top, folder, name.replace(/^(?:\.\.?\/)+/, '')));

  return [...withSheets.map((folder) => pathFrom(folder, name)), ...served].some((path) => host.kindOf(path));
}

/** For a relative `url()`. Only a bundler is known to look for its file beside the source. */
export function verdictOnStyleUrl(
  resolver: Resolver,
  generated: Generated,
  reference: Reference,
  from: string,
): Verdict | undefined {
  const {specifier, language} = reference;
  const leadsToFile = (text: string): boolean =>
    resolver.resolveReference({...reference, specifier: text}, from).kind !== 'missing';

  if (NO_PLAIN_NAME.test(specifier) || leadsToFile(specifier)) return undefined;

  const [name, suffix] = splitSuffix(specifier);
  const recased = correctCase(resolver, name, from);

  if (recased !== undefined && leadsToFile(recased)) return {kind: 'case', replacement: recased + suffix};

  const bundlers = resolver.tools?.of(from).filter(({tool}) => tool.bundles) ?? [];
  const isBundled = bundlers.length > 0 && bundlers.every((use) => use.has('served', from) === false);

  // A preprocessor leaves the URL as it is, so it counts from whichever file takes this one in.
  const mayBePartial = language !== 'css' && STYLE_ENDING.test(from);

  if (!isBundled || mayBePartial || generated.isIgnored(pathFrom(folderOf(from), name))) return undefined;

  return mayLeadElsewhere(resolver, name, from) ? undefined : {kind: 'missing'};
}
