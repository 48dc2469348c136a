import {dottedName, isDecorated, stringOf} from '@coppice/analysis';
import type {Binding, Node, Reference as NameUse, types} from '@coppice/syntax';
import type {Reference, ReferenceKind} from '../../references.ts';
import type {Import, ImportedName} from './model.ts';
import {nameIn, type Reads, type Uses} from './uses.ts';

type Taken = Pick<Import, 'names' | 'escapes'>;

const NOTHING: Taken = {names: [], escapes: false};

export const spanOf = ({start, end}: Node): {start: number; end: number} => ({start: start!, end: end!});

/** The offset by which an export names its import. */
export const startOfSpecifier = (literal: Node): number => literal.start! + 1;

function importOf(kind: ReferenceKind, literal: Node, isType: boolean, taken: Taken): Import {
  return {
    kind,
    specifier: stringOf(literal)!,
    start: startOfSpecifier(literal),
    end: literal.end! - 1,
    isType,
    ...taken,
  };
}

const membersOf = (reads: Reads): Pick<ImportedName, 'members'> =>
  reads ? {members: [...new Set(reads.map(({name}) => name))]} : {};

/** The members that are read from a whole module. */
function takenBy(reads: Reads): Taken {
  const names = new Map<string, ImportedName>();

  for (const {name, node, isType, next} of reads ?? []) {
    const {members} = membersOf(next());
    const known = names.get(name) ?? {name, ...spanOf(node), isType, members: []};

    known.isType &&= isType;

    if (members && known.members) known.members = [...new Set([...known.members, ...members])];
    else delete known.members;

    names.set(name, known);
  }

  return {names: [...names.values()], escapes: !reads};
}

/** The name under which a module exports what a specifier imports. `*` is the whole module. */
export function importedNameOf(specifier: Node): string {
  if (specifier.type === 'ImportSpecifier') return nameIn(specifier.imported)!;

  if (specifier.type === 'ExportSpecifier') return nameIn(specifier.local)!;

  return specifier.type.endsWith('DefaultSpecifier') ? 'default' : '*';
}

export const isMarkedType = (node: Node): boolean =>
  ('importKind' in node && /^type/.test(node.importKind ?? '')) || ('exportKind' in node && node.exportKind === 'type');

export const isExporting = ({parent}: NameUse): boolean =>
  parent.type === 'ExportSpecifier' || parent.type === 'ExportDefaultDeclaration';

/** With `emitDecoratorMetadata`, the types of a decorated class's members are values too. */
function mayBeMetadata({scope}: NameUse): boolean {
  for (let outer: typeof scope | undefined = scope; outer; outer = outer.parent)
    if (outer.kind === 'class' && isDecorated(outer.node)) return true;

  return false;
}

const hasValueUse = (binding: Binding): boolean =>
  binding.isShared ||
  binding.isUsedImplicitly ||
  binding.references.some((use) => use.use !== 'type' || mayBeMetadata(use));

function fromDeclaration(uses: Uses, declaration: types.ImportDeclaration): Import {
  const taken: Taken = {names: [], escapes: false};
  let bringsValue = declaration.specifiers.length === 0;

  for (const specifier of declaration.specifiers) {
    const name = importedNameOf(specifier);
    const binding = uses.table.bindingOf(specifier.local)!;
    const own = binding.references.filter((use) => !isExporting(use));
    const reads = uses.ofBinding(binding, own);
    const isMarked = isMarkedType(declaration) || isMarkedType(specifier);
    const isValue = !isMarked && hasValueUse(binding);

    bringsValue ||= isValue;

    if (name === '*') {
      const {names, escapes} = takenBy(reads);

      taken.names.push(...names);
      taken.escapes = escapes;
    } else {
      taken.names.push({
        name,
        ...spanOf(specifier),
        isType: isMarked || (!isValue && binding.references.length > 0),
        ...membersOf(reads),
        ...(own.length === 0 && binding.references.length > 0 && !binding.isShared && {isPassedOn: true}),
      });
    }
  }

  return {...importOf('import', declaration.source, isMarkedType(declaration), taken), isErasable: !bringsValue};
}

function fromReexport(declaration: types.ExportNamedDeclaration | types.ExportAllDeclaration): Import {
  const specifiers = declaration.type === 'ExportNamedDeclaration' ? declaration.specifiers : [];

  const names = specifiers
    .map((specifier) => ({
      name: importedNameOf(specifier),
      ...spanOf(specifier),
      isType: isMarkedType(declaration) || isMarkedType(specifier),
      isPassedOn: true,
    }))
    .filter(({name}) => name !== '*');

  const isErasable = specifiers.length > 0 && specifiers.every(isMarkedType);

  return {...importOf('export', declaration.source!, isMarkedType(declaration), {names, escapes: false}), isErasable};
}

/** Does `createRequire` make it? */
function isMadeRequire(callee: Node, uses: Uses | undefined): boolean {
  const declaration = uses?.table.bindingOf(callee)?.declarations[0]?.node;
  const value = declaration?.type === 'VariableDeclarator' ? declaration.init : callee;

  return value?.type === 'CallExpression' && /(?:^|\.)createRequire$/.test(dottedName(value.callee));
}

/** The string in `require('./a')`. With `uses`, it also knows a `require` under another name. */
export function requiredBy(node: Node | null | undefined, uses?: Uses): Node | undefined {
  if (node?.type !== 'CallExpression' || stringOf(node.arguments[0]) === undefined) return undefined;

  return /^(?:module\.)?require$/.test(dottedName(node.callee)) || isMadeRequire(node.callee, uses)
    ? node.arguments[0]
    : undefined;
}

/** The string in `jest.mock('./a')`, which takes no name. A factory with a parameter is handed the real module. */
function mockedBy(node: Node): Node | undefined {
  if (node.type !== 'CallExpression' || stringOf(node.arguments[0]) === undefined) return undefined;

  const [literal, factory] = node.arguments;
  const takesNothing =
    !factory || ('params' in factory && Array.isArray(factory.params) && factory.params.length === 0);

  return takesNothing && /^(?:jest|vi)\.(?:mock|doMock|unmock|doUnmock)$/.test(dottedName(node.callee))
    ? literal
    : undefined;
}

function fromTypeImport({source, qualifier}: types.TSImportType): Import {
  let first: Node | null | undefined = qualifier;

  while (first?.type === 'TSQualifiedName') first = first.left;

  const names = first ? [{name: nameIn(first)!, ...spanOf(first), isType: true}] : [];

  return importOf('dynamic-import', source, true, {names, escapes: !first});
}

/** What it declares merges with the module's exports of the same names. */
function fromAugmentation({id, body}: types.TSModuleDeclaration): Import {
  const names = (body?.type === 'TSModuleBlock' ? body.body : []).flatMap((statement) => {
    const declaration = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
    const name = declaration && 'id' in declaration && declaration.id?.type === 'Identifier' && declaration.id;

    return name ? {name: name.name, ...spanOf(name), isType: true} : [];
  });

  return {...importOf('import', id, true, {names, escapes: false}), isAugmentation: true};
}

function fromNode(uses: Uses, node: Node, passedOn: ReadonlySet<number>): Import | undefined {
  switch (node.type) {
    case 'ImportDeclaration':
      return fromDeclaration(uses, node);
    case 'ExportNamedDeclaration':
    case 'ExportAllDeclaration':
      return node.source ? fromReexport(node) : undefined;
    case 'ImportExpression':
      return stringOf(node.source) === undefined
        ? undefined
        : importOf('dynamic-import', node.source, false, takenBy(uses.ofPromise(node)));
    case 'TSImportType':
      return fromTypeImport(node);
    case 'TSExternalModuleReference':
      return importOf('require', node.expression, isMarkedType(uses.parentOf(node)!), takenBy(uses.ofValue(node)));
    case 'TSModuleDeclaration':
      return node.id.type === 'StringLiteral' ? fromAugmentation(node) : undefined;
    default: {
      const mocked = mockedBy(node);

      if (mocked) return importOf('mock', mocked, false, NOTHING);

      const literal = requiredBy(node, uses);
      const isPassedOn = literal && passedOn.has(startOfSpecifier(literal));

      return literal && importOf('require', literal, false, isPassedOn ? NOTHING : takenBy(uses.ofValue(node)));
    }
  }
}

/** `passedOn` has the starts of the `require`s whose module the file exports as its own. */
export function importsOf(uses: Uses, program: types.Program, passedOn: ReadonlySet<number>): Import[] {
  const statements = program.body.flatMap((statement) =>
    statement.type === 'TSModuleDeclaration' && statement.body?.type === 'TSModuleBlock'
      ? statement.body.body
      : statement,
  );

  return [...new Set([...statements.filter(({type}) => /^(?:Import|Export)/.test(type)), ...uses.notable])].flatMap(
    (node) => fromNode(uses, node, passedOn) ?? [],
  );
}

const AFTER_IMPORT = /^['"]\s*\)\s*\.\s*([\w$]+)/;
const IMPORT_TAG = /@import\s+(?:([\w$]+)[\s,]*)?(?:\{([^{}]*)\})?[\s*]*from\s*['"]$/;

/** For JSDoc's `import('./a').Name` and `@import {Name} from './a'`. */
export function importInComment(text: string, reference: Reference): Import {
  const {start, end} = reference;
  const [, member] = AFTER_IMPORT.exec(text.slice(end, end + 200)) ?? [];
  const [tag, local, braces = ''] = member
    ? []
    : (IMPORT_TAG.exec(text.slice(text.lastIndexOf('@import', start), start)) ?? []);
  const listed = braces.split(',').flatMap((specifier) => /[\w$]+/.exec(specifier)?.[0] ?? []);
  const names = member ? [member] : [...(local ? ['default'] : []), ...listed];

  return {...reference, names: names.map((name) => ({name, start, end, isType: true})), escapes: !member && !tag};
}
