// A script that lands in a package of another `type` would be read in another format.
import {bindingsOf, someNode} from '@coppice/syntax';
import {formatOfExtension, isTypeScriptFile, type ModuleFormat} from '@coppice/syntax/text';
import type {Resolver} from '../resolver.ts';
import {resolvingTool} from '../specifiers.ts';
import {followsNode} from '../tsconfig.ts';
import {parseScript} from './parse-script.ts';
import type {Rename} from './renames.ts';

const COMMONJS_NAMES = new Set(['require', 'module', 'exports', '__dirname', '__filename']);

const formatOf = ({packages}: Resolver, path: string): ModuleFormat =>
  formatOfExtension(path) ?? (packages.scopeOf(path)?.manifest.type === 'module' ? 'module' : 'commonjs');

/** Undefined for a script that has no sign of either format, and so runs in both. */
export function formatBySyntax(text: string, path: string): ModuleFormat | undefined {
  const file = parseScript(text, path);

  if (!file) return undefined;

  const {program} = file;

  if (program.body.some(({type}) => type === 'TSExportAssignment')) return 'commonjs';

  if (program.body.some(({type}) => /^(?:Import|Export)/.test(type))) return 'module';

  if (someNode(program, (node) => node.type === 'MetaProperty' && node.meta.name === 'import')) return 'module';

  const table = bindingsOf(file);

  return someNode(
    program,
    (node) => node.type === 'Identifier' && COMMONJS_NAMES.has(node.name) && table.isGlobal(node),
  )
    ? 'commonjs'
    : undefined;
}

/** The format that a moved script needs, if its new place gives it the other one. */
export function formatLostBy({from, to}: Rename, before: Resolver, after: Resolver): ModuleFormat | undefined {
  const format = formatOf(before, from);

  if (formatOf(after, to) === format) return undefined;

  if (isTypeScriptFile(to)) {
    const config = after.tsconfigs.ownerOf(to);

    // With any other `module`, the compiler or a bundler decides, and not the package.
    if (config ? !followsNode(config) : resolvingTool(after, to)) return undefined;

    // The compiler makes CommonJS of these imports, which need no extensions there.
    if (config && formatBySyntax(before.host.readText(from) ?? '', from)) return format;
  } else if (
    format === 'module' &&
    after.packages.scopeOf(to)?.manifest.type !== 'commonjs' &&
    resolvingTool(after, to)
  ) {
    return undefined;
  }

  return formatBySyntax(before.host.readText(from) ?? '', from) === format ? format : undefined;
}

/** The name that says the format. A file with JSX or without an extension has none. */
export const nameInFormat = (path: string, format: ModuleFormat): string | undefined =>
  /\.[jt]s$/.test(path) ? path.replace(/[jt]s$/, format === 'module' ? 'm$&' : 'c$&') : undefined;
