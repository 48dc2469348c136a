import {bindingsOf, constantValueOf, isUnshadowed, keyOf, pathTo} from '@coppice/analysis';
import {defineRewrite, isOneValue, isTarget, propertyNameOf, textOf} from '@coppice/operator-rewrite';
import {types, type Node, type NodePath} from '@coppice/syntax';
import {memberOfModule} from './member-of-module.ts';

// A `URL` has no `query`, `path`, `auth` or `slashes`, and what it has is not its own, so a spread copies nothing.
const SHARED = new Set(['hash', 'host', 'hostname', 'href', 'pathname', 'port', 'protocol', 'search']);

/** Does the code around the path only read properties that a `URL` has too? */
function readsOnlyShared(path: NodePath, followsName = true): boolean {
  const {parent, parentPath, key} = path;

  if (key === 'object') return SHARED.has(keyOf(parent) ?? '') && !isTarget(parentPath!);

  if (parent.type !== 'VariableDeclarator' || key !== 'init') return false;

  const {id} = parent;

  if (id.type === 'ObjectPattern')
    return id.properties.every(
      (each) => each.type === 'ObjectProperty' && SHARED.has(keyOf(each) ?? '') && each.value.type === 'Identifier',
    );

  const table = bindingsOf(path);
  const binding = followsName && id.type === 'Identifier' && !id.typeAnnotation ? table.bindingOf(id) : undefined;

  return (
    binding?.isConstant === true &&
    !binding.isExported &&
    !table.hasHiddenUse(binding) &&
    binding.references.every(({node}) => readsOnlyShared(pathTo(path, node), false))
  );
}

/** `new URL` throws for an address without a scheme, as that of a request always is. */
function isRelative(path: NodePath, address: Node): boolean {
  const value = constantValueOf(path, address) ?? address;

  if (value.type === 'StringLiteral') return !URL.canParse(value.value);

  if (value.type === 'LogicalExpression') return isRelative(path, value.left) || isRelative(path, value.right);

  if (value.type === 'TSNonNullExpression' || value.type === 'TSAsExpression')
    return isRelative(path, value.expression);

  return /^(?:url|originalUrl|path)$/.test(propertyNameOf(value) ?? '') && /req|ctx|message/i.test(textOf(path, value));
}

function hasUrlClass(path: NodePath): boolean {
  const own = bindingsOf(path).scopeAt(path).lookup('URL')?.references[0]?.node;

  return isUnshadowed(path, 'URL') || (own !== undefined && memberOfModule(path, own, 'url')?.name === 'URL');
}

export const convertUrlParseToNewUrl = defineRewrite({
  meta: {
    description: 'Parse a URL with `new URL` in place of `url.parse`',
    why: '`url.parse` is deprecated: it follows no standard, and can mistake another part of a URL for the host.',
    fix: {
      safety: 'unsafe',
      reason:
        "`new URL` throws for a relative URL, drops a default port, and gives `''` where `url.parse` gives `null`.",
    },
    writes: ['global-url'],
    needs: ['parse'],
    examples: [
      {
        before: `import url from 'node:url';\nconst {hostname} = url.parse(address);\n`,
        after: `import url from 'node:url';\nconst {hostname} = new URL(address);\n`,
        unsafe: true,
      },
      {valid: `import url from 'node:url';\nconst {query} = url.parse(address);\n`},
      {valid: `import url from 'node:url';\nconst {pathname} = url.parse(request.url);\n`},
    ],
  },
  report: `Use 'new URL' in place of 'url.parse'`,
  when: ({callee, arguments: {length}}) => length === 1 && (callee.type === 'Identifier' || keyOf(callee) === 'parse'),
  find: {
    CallExpression(path) {
      const {
        callee,
        arguments: [address],
      } = path.node;

      return (
        isOneValue(address) &&
        memberOfModule(path, callee, 'url')?.name === 'parse' &&
        !isRelative(path, address) &&
        hasUrlClass(path) &&
        readsOnlyShared(path) && {to: types.newExpression(types.identifier('URL'), [address])}
      );
    },
  },
});
