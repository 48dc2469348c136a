// What is wrong with one import, as far as that is known.
import {isRelative} from '@coppice/paths';
import {
  completeSpecifier,
  correctCase,
  doubtAbout,
  modeOf,
  resolvingTool,
  type Missing,
  type Reference,
  type Resolver,
} from '@coppice/project';
import {isSourceFile, isTypeScriptFile, isUnknown, type Answer} from '@coppice/syntax/text';
import {Generated} from './generated.ts';
import {assetRequest, doubtAboutAsset, verdictOnStyle, verdictOnStyleUrl} from './urls.ts';

export type Verdict =
  /** `incomplete` lacks the ending that Node needs. `extension` names `.mjs`, say, where there is only `.js`. */
  {kind: 'incomplete' | 'case' | 'extension'; replacement: string} | {kind: 'missing'; replacement?: undefined};

const JS_EXTENSIONS = ['.js', '.mjs', '.cjs'];

export class Judge {
  readonly #resolver: Resolver;
  readonly #generated: Generated;

  constructor(resolver: Resolver, isIgnored: (path: string) => boolean) {
    this.#resolver = resolver;
    this.#generated = new Generated(resolver.host, isIgnored);
  }

  /** Undefined if it works, or may. Unknown only where the user can do something about that. */
  verdictOn(reference: Reference, from: string): Answer<Verdict> | undefined {
    const resolver = this.#resolver;
    const {kind, specifier} = reference;

    if (kind === 'style') return verdictOnStyle(resolver, this.#generated, reference, from);

    if (kind === 'asset' && reference.language !== 'markup')
      return verdictOnStyleUrl(resolver, this.#generated, reference, from);

    if (kind === 'asset') return this.#onAsset(reference, from);

    // A URL may name a file that the program is about to write.
    if (kind === 'url') return undefined;

    // Most of TypeScript's imports are the compiler's to find, which spares Node's search.
    const isCompiled = isTypeScriptFile(from) && resolver.resolve(specifier, from, 'loose').kind !== 'missing';

    if (isCompiled && !this.#needsFullName(reference, from)) return undefined;

    if (resolver.resolve(specifier, from, modeOf(reference)).kind !== 'missing') return undefined;

    const resolution = resolver.resolve(specifier, from, 'loose');

    if (resolution.kind === 'missing') return this.#onMissing(reference, from, resolution);

    const replacement = this.#needsFullName(reference, from) ? completeSpecifier(resolver, specifier, from) : undefined;

    if (replacement === undefined) return undefined;

    // Only the compiler takes `./a.js` for `a.ts`. Node needs the very file.
    const works = isTypeScriptFile(from) || resolver.resolve(replacement, from, 'import').kind === 'file';

    return works ? {kind: 'incomplete', replacement} : undefined;
  }

  #onAsset(reference: Reference, from: string): Answer<Verdict> | undefined {
    const resolver = this.#resolver;
    const request = assetRequest(resolver, reference, from);

    if (!request) return undefined;

    const specifier = request.start + request.rest;
    const resolution = resolver.resolve(specifier, from, 'loose');
    const verdict = resolution.kind === 'missing' && this.#onMissing({...reference, specifier}, from, resolution);

    if (!verdict || isUnknown(verdict)) return verdict || undefined;

    if (verdict.kind === 'missing') return doubtAboutAsset(resolver, from) ?? verdict;

    const written = reference.specifier.slice(0, -request.rest.length);

    return {...verdict, replacement: written + verdict.replacement.slice(request.start.length)};
  }

  #onMissing({specifier, isType}: Reference, from: string, missing: Missing): Answer<Verdict> | undefined {
    const {unknown, isForSettings, sought = []} = missing;
    const recased = correctCase(this.#resolver, specifier, from);

    if (recased !== undefined) return {kind: 'case', replacement: recased};

    if (unknown !== undefined && !isForSettings) return undefined;

    const isGenerated = this.#generated.explains({specifier, from, isType}, sought);

    if (isGenerated === true) return undefined;

    // No bundler sees an import of types, so it is the compiler's settings that count.
    const config = isType ? this.#resolver.tsconfigs.ownerOf(from) : undefined;
    const doubt = unknown ?? (config && doubtAbout(config, isRelative(specifier) ? 'rootDirs' : 'paths'));

    if (doubt !== undefined) return {unknown: doubt};

    if (isUnknown(isGenerated)) return isGenerated;

    const other = this.#withOtherExtension(specifier, from);

    return other === undefined ? {kind: 'missing'} : {kind: 'extension', replacement: other};
  }

  #needsFullName(reference: Reference, from: string): boolean {
    const {packages} = this.#resolver;

    // A component is always compiled.
    if (modeOf(reference) !== 'import' || !isSourceFile(from) || resolvingTool(this.#resolver, from)) return false;

    if (!isTypeScriptFile(from)) return !reference.isType && !/\.jsx$/i.test(from);

    // Without a tsconfig.json, nothing tells what runs a file that Node cannot run as it is.
    const {
      configs: [config],
      isIncluded,
    } = this.#resolver.ownersOf(from);
    const option = config?.options.moduleResolution ? 'moduleResolution' : 'module';

    return isIncluded && !doubtAbout(config!, option) && packages.formatOf(from) === 'module';
  }

  #withOtherExtension(specifier: string, from: string): string | undefined {
    const stem = specifier.replace(/\.[cm]?js$/, '');
    const candidates = stem === specifier ? [] : JS_EXTENSIONS.map((extension) => stem + extension);
    const found = candidates.filter((candidate) => this.#resolver.resolve(candidate, from, 'import').path);

    return found.length === 1 ? found[0] : undefined;
  }
}
