// What keeps selected statements from meaning the same in another file.
import {Effects, itemsOf} from '@coppice/plugin-unused/loading';
import {programPathOf, someNode, type Node} from '@coppice/syntax';
import {isJsxFile, isTypeScriptFile} from '@coppice/syntax/text';
import type {TopLevel} from '../load-order.ts';
import {quoted, Refusal} from '../sources.ts';
import {isImport, type Selection} from './selection.ts';

const isAction = ({type}: Node): boolean => type.endsWith('Statement') && type !== 'EmptyStatement';

export const holdsJsx = (node: Node): boolean => someNode(node, ({type}) => /^JSX(?:Element|Fragment)$/.test(type));

/** Does the statement do no more than declare? */
export function isInert(level: TopLevel, index: number): boolean {
  const effects = new Effects(programPathOf(level.file), () => false);

  return itemsOf(level.body[index]!, level.table, effects).every((item) => item.isInert());
}

export function refuseSplitVariables(level: TopLevel, {needed, missed, moved, statements}: Selection): void {
  for (const [{name}, uses] of [...needed, ...missed]) {
    const write = uses.find(({use}) => use === 'write' || use === 'update');

    if (write)
      throw new Refusal(`line ${level.lineOf(write.node)} assigns to '${name}', which would be an import there`);
  }

  const nested = [...needed.keys(), ...moved].find(({declarations}) =>
    declarations.some(({scope}) => scope !== level.table.root),
  );

  if (nested) throw new Refusal(`'${nested.name}' is declared inside a block. Declare it at the top level first`);

  if (level.table.root.hasEval && statements.length < level.body.length)
    throw new Refusal(`the file calls 'eval', which may use any of its names`);
}

/** Code that runs while the file loads loses its place among the statements that stay. */
export function refuseReordering(level: TopLevel, {statements, moved}: Selection): void {
  const staying = [...level.body.keys()].filter((index) => !statements.includes(index) && !isInert(level, index));

  for (const index of statements) {
    const read = new Set(level.usesRunBy(index).map(({binding}) => binding));
    const isActive = !isInert(level, index) || [...read].some((binding) => !binding || !moved.has(binding));

    const rival = staying.find((other) => {
      if (other < index && isActive && isAction(level.body[other]!)) return true;

      // What moves runs before the rest of the file, or after all of it.
      return level.usesRunBy(other).some(({binding}) => {
        if (!binding || isImport(binding) || !read.has(binding) || moved.has(binding) !== other < index) return false;

        return binding.kind !== 'function' && (isAction(level.body[other]!) || !binding.isConstant);
      });
    });

    if (rival !== undefined) {
      const [own, other] = [index, rival].map((each) => level.lineOf(level.body[each]!));

      throw new Refusal(
        `lines ${own} and ${other} both run while the file loads, and would lose their order. If that does not matter, pass --unsafe`,
      );
    }
  }
}

export function refuseOtherLanguage(nodes: readonly Node[], source: string, target: string): void {
  const hasTypes = nodes.some((node) => someNode(node, ({type}) => type.startsWith('TS')));

  if (hasTypes && !isTypeScriptFile(target)) throw new Refusal(`it has types, and ${quoted(target)} is not TypeScript`);

  if (nodes.some(holdsJsx) && !isJsxFile(target) && (isJsxFile(source) || isTypeScriptFile(target)))
    throw new Refusal(`it holds JSX, and ${quoted(target)} is not named .jsx or .tsx`);
}
