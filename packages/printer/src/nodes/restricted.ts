// Values that must start on the line of their keyword.
import type {Node} from '@babel/types';
import {hardline, indent, type Doc} from '@coppice/doc/internals';
import {takesLines} from '../comments/notes.ts';
import {isJsx, leftmostChild} from '../kinds.ts';
import type {Printer} from '../printer.ts';

/** A line break between `return` and its value would end the statement. */
export function startsWithLineBreak(argument: Node, p: Printer): boolean {
  for (let node: Node | undefined = argument; node; node = leftmostChild(node))
    if (p.leadingNotes(node).some(takesLines) && !(p.fitted && node === argument && isJsx(node))) return true;

  return false;
}

export function printRestrictedArgument(argument: Node, p: Printer): Doc {
  if (p.notes.size === 0 || !startsWithLineBreak(argument, p)) return p.print(argument);

  return ['(', indent([hardline, p.fitted ? p.printUnwrapped(argument) : p.print(argument)]), hardline, ')'];
}
