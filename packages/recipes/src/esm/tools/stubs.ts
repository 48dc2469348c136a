// Compiled to CommonJS, `import * as a` gave an object whose members a test could replace. A real namespace is frozen.
import {isCall, isMember, isWrittenBy, keyOf} from '@coppice/analysis';
import {hasModuleStatements} from '@coppice/modules/words';
import type {Package} from '@coppice/project';
import type {Reference} from '@coppice/syntax';
import {parseUnit} from '../../settings/tree.ts';
import type {Draft} from '../draft.ts';

const REPLACES_MEMBER = /^(?:spyOn|spy|stub|replace|replaceProperty|method)$/;

export function warnOfStubs(draft: Draft, owner: Package): void {
  const {codebase} = draft;

  for (const path of draft.modulesOf(owner).filter((file) => codebase.isTestFile(file))) {
    const text = draft.textOf(path);
    const unit =
      /\bimport \* as\b/.test(text) && hasModuleStatements(codebase.textOf(path)) ? parseUnit(text, path) : undefined;

    const replaces = ({node, parent}: Reference): boolean => {
      if (isCall(parent)) return parent.arguments[0] === node && REPLACES_MEMBER.test(keyOf(parent.callee) ?? '');

      const [outer, above] = isMember(parent) ? unit!.ancestorsOf(parent) : [];

      return outer !== undefined && isWrittenBy(parent, outer, above);
    };

    const use = unit?.body
      .flatMap((statement) => (statement.type === 'ImportDeclaration' ? statement.specifiers : []))
      .flatMap((item) =>
        item.type === 'ImportNamespaceSpecifier' ? (unit.table.bindingOf(item.local)?.references ?? []) : [],
      )
      .find(replaces);

    if (use)
      draft.warn(
        path,
        'The exports of an ES module cannot be replaced. Pass the stub in, or mock the module.',
        unit!.lineOf(use.node),
      );
  }
}
