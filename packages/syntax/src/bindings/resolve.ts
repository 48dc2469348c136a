import type {File} from '@babel/types';
import {sourceOf} from '../source.ts';
import {hoistFromBlock} from './block-functions.ts';
import {assumedFormat, provenFormat} from './format.ts';
import {VALUE, type Binding, type BindingScope, type Reference, type SourceFormat} from './model.ts';
import {namesIn} from './names-in.ts';
import {Recorder} from './recorder.ts';
import {hasUseStrict} from './visit-declarations.ts';
import {visitAll} from './visit.ts';
import {formatOfExtension, isDeclarationFile} from '../file-kind.ts';

export interface Resolved {
  root: BindingScope;
  scopes: BindingScope[];
  bindings: Binding[];
  references: Reference[];
  globals: Reference[];
  format: SourceFormat;
  isFormatAssumed: boolean;
}

// A compiler's settings can name the factory where no pragma does. These are the names in common use.
const JSX_FACTORIES = ['React', 'h', 'Fragment', 'createElement', 'jsx', 'preact', 'Preact', 'm', 'Inferno', 'Vue'];

const hasArguments = ({kind, node}: BindingScope): boolean =>
  kind === 'function' && node.type !== 'ArrowFunctionExpression';

function resolve(recorder: Recorder, reference: Reference): void {
  const {name} = reference.node;

  for (let scope: BindingScope | undefined = reference.scope; scope; scope = scope.parent) {
    let binding = scope.bindings?.get(name);

    if (!binding && name === 'arguments' && hasArguments(scope))
      binding = recorder.bind(name, scope, 'arguments', VALUE);

    if (!binding || !(binding.meaning & reference.meaning)) continue;

    if (reference.order < scope.bodyStart && (binding.declarations[0]?.order ?? 0) > scope.bodyStart) continue;

    reference.binding = binding;
    binding.addReference(reference);

    if (reference.parent.type === 'ExportSpecifier') binding.isExported = true;

    return;
  }
}

function resolveAll(recorder: Recorder): Reference[] {
  const globals: Reference[] = [];

  for (const reference of recorder.references) {
    resolve(recorder, reference);

    if (!reference.binding) globals.push(reference);
  }

  return globals;
}

function resolveAgain(recorder: Recorder): Reference[] {
  for (const binding of recorder.bindings) binding.forgetReferences();

  return resolveAll(recorder);
}

function markEval(globals: readonly Reference[]): void {
  for (const {node, parent, scope} of globals) {
    if (node.name !== 'eval' || parent.type !== 'CallExpression' || parent.callee !== node) continue;

    for (let outer: BindingScope | undefined = scope; outer; outer = outer.parent) outer.hasEval = true;

    if (!scope.isStrict) scope.owner.isDynamic = true;
  }
}

/** The blocks of one namespace or enum see each other's members. */
function markMergedBlocks(scopes: readonly BindingScope[]): void {
  for (const scope of scopes) {
    if ((scope.kind !== 'namespace' && scope.kind !== 'enum') || !('id' in scope.node)) continue;

    const [id] = namesIn(scope.node.id);
    const declarations = (id && scope.parent!.bindings?.get(id.name)?.declarations) ?? [];

    scope.isDynamic ||= declarations.filter(({kind}) => kind === scope.kind).length > 1;
  }
}

function markDynamic(reference: Reference): void {
  const home = reference.binding?.scope;

  for (let scope: BindingScope | undefined = reference.scope; scope && scope !== home; scope = scope.parent)
    reference.isDynamic ||= scope.isDynamic;
}

function markAliasedParameters({kind, scope}: Binding): void {
  if (kind !== 'arguments' || scope.isStrict || !('params' in scope.node)) return;

  for (const param of scope.node.params)
    for (const {name} of namesIn(param)) scope.bindings!.get(name)!.isAliased = true;
}

/** In `catch (a) { var a = 1; }` and in `with`, the initialiser may be assigned to something else. */
function markDivertedVar(binding: Binding): void {
  if (binding.kind !== 'var') return;

  for (const declaration of binding.declarations) {
    for (let {scope} = declaration; scope !== binding.scope; scope = scope.parent!) {
      const caught = scope.kind === 'catch' ? scope.bindings?.get(binding.name) : undefined;

      if (caught) caught.isAliased = true;

      if (caught || scope.kind === 'with') binding.isAliased = true;
    }
  }
}

function markJSXFactories(file: File, {jsxScopes: scopes, bindings}: Recorder): void {
  const pragmas = (file.comments ?? []).flatMap(({value}) =>
    value.includes('@jsx') ? Array.from(value.matchAll(/@jsx(?:Frag)?\s+([\w$]+)/g), (match) => match[1]!) : [],
  );

  const {jsxFactories = [], unknown} = sourceOf(file)?.options ?? {};

  // Settings that cannot be read may name anything.
  const candidates = unknown?.jsxFactories ? new Set(bindings.map(({name}) => name)) : jsxFactories;
  const names = [...pragmas, ...candidates, ...JSX_FACTORIES];

  for (const scope of scopes) {
    for (const name of names) {
      const binding = scope.lookup(name);

      if (binding) binding.isUsedImplicitly = true;
    }
  }
}

export function resolveFile(file: File): Resolved {
  const {program} = file;
  const source = sourceOf(file);
  const {filename = '', isFragment = false, usedOutside, declaredOutside, component} = source?.options ?? {};
  const recorder = new Recorder(program, isDeclarationFile(filename));
  const {root, scopes, bindings, references} = recorder;

  root.isStrict = hasUseStrict(program);
  visitAll(recorder, program.body, program);

  let globals = resolveAll(recorder);

  const proven = provenFormat(program, source, globals, recorder.hasModuleExpression);
  const format = proven ?? assumedFormat(source);

  if (proven === 'module') for (const scope of scopes) scope.isStrict = true;

  if (bindings.filter((binding) => hoistFromBlock(recorder, binding)).length > 0) globals = resolveAgain(recorder);

  markEval(globals);

  bindings.forEach(markAliasedParameters);
  bindings.forEach(markDivertedVar);

  for (const {binding} of recorder.assignedByCompiler)
    if (binding?.kind === 'let' || binding?.kind === 'var') binding.isAliased = true;

  if (source?.isTS) markMergedBlocks(scopes);

  if (scopes.some(({isDynamic}) => isDynamic)) references.forEach(markDynamic);

  if (recorder.jsxScopes.size > 0) markJSXFactories(file, recorder);

  // Babel's output for generators and async functions calls it.
  const runtime = root.bindings?.get('regeneratorRuntime');

  if (runtime) runtime.isUsedImplicitly = true;

  if (declaredOutside) for (const global of globals) global.isDynamic ||= declaredOutside.has(global.node.name);

  // A module that parses only as a script either throws or goes through a compiler with rules of its own.
  const isInvalid =
    proven === 'module' && program.sourceType === 'script' && formatOfExtension(filename) !== 'commonjs';

  for (const binding of root.bindings?.values() ?? []) {
    const isProp = component === 'svelte' && binding.isExported;

    binding.isShared =
      format === 'script' || isInvalid || isFragment || isProp || usedOutside?.has(binding.name) === true;
  }

  return {root, scopes, bindings, references, globals, format, isFormatAssumed: !proven};
}
