// The strings of a script that may name a file, a folder, a package or a command.
import {dottedName} from '@coppice/analysis';
import type {Node, types} from '@coppice/syntax';

const NAME = /^(?=.*[a-z])[\w@.~#/*!$<{][\w@.~#/*!$<>{}()[\],:=?|+-]{1,160}$/i;
const RUNS_COMMANDS = /child_process|\bexeca\b|\bshelljs\b|\btinyexec\b|\bzx\b|-spawn\b|\bBun\.|['"]bun['"]/;
const JOINS = /(?:^|\.)(?:join|resolve)$/;
const MOST_IN_COMMAND = 400;

/** Here a string is compared, shown or imported, and so hands no name to anything. */
const IS_INERT =
  /^(?:Import|Export(?:All|Named)|SwitchCase|TSLiteralType|TSImportType|TSModuleDeclaration|TSExternalModuleReference)/;

const isPathLike = (text: string): boolean => /[./]/.test(text);

function textOf(node: Node): string | undefined {
  if (node.type === 'StringLiteral') return node.value;

  return node.type === 'TemplateLiteral' ? node.quasis.map(({value}) => value.raw).join('*') : undefined;
}

export class Strings {
  /** A part that is computed stands as `*`. */
  readonly found = new Set<string>();
  readonly #runsCommands: boolean;

  constructor(code: string) {
    this.#runsCommands = RUNS_COMMANDS.test(code);
  }

  visit(node: Node, parent: Node | null | undefined): void {
    if (node.type === 'CallExpression') this.#addJoined(node);

    const text = textOf(node);

    if (text === undefined || !parent || IS_INERT.test(parent.type)) return;

    if (parent.type === 'BinaryExpression' && parent.operator !== '+') return;

    if (parent.type === 'JSXAttribute' && !isPathLike(text)) return;

    // The first argument of `require` is a reference already, and says which names it takes.
    if (parent.type === 'CallExpression' && parent.arguments[0] === node && isLoader(parent.callee)) return;

    if (NAME.test(text)) this.found.add(text);
    else if (this.#runsCommands && text.length <= MOST_IN_COMMAND)
      for (const word of text.split(/[\s'";&]+/)) if (NAME.test(word)) this.found.add(word);
  }

  /** `join(root, 'jobs', name, 'run.js')` gives the parts after `root`. */
  #addJoined({callee, arguments: parts}: types.CallExpression): void {
    if (parts.length < 2 || !JOINS.test(dottedName(callee))) return;

    const texts = parts.map(textOf);
    const first = texts.findIndex((text) => text !== undefined);
    const path = texts
      .slice(first)
      .map((text) => text ?? '*')
      .join('/');

    if (first >= 0 && NAME.test(path)) this.found.add(isPathLike(path) ? path : `./${path}`);
  }
}

const isLoader = (callee: Node): boolean => /^(?:require|module\.require|(?:jest|vi)\.\w+)$/.test(dottedName(callee));
