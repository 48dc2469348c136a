// The lists beside the picture: the overview, the results of a search, and the chosen file.
import type {Boxes, FileBox, FileEdge} from './boxes.ts';
import {byId, html, plural} from './dom.ts';
import type {Choice} from './drawing.ts';

interface Item {
  text: string;
  mark?: string | undefined;
  choice(): Choice;
}

const PAGE = 100;

export const choiceOf = (file: FileBox): Choice => ({files: [file], edges: [...file.imports, ...file.importers]});

const fileItem = (file: FileBox, mark?: string): Item => ({text: file.name, mark, choice: () => choiceOf(file)});

const importItem = (edge: FileEdge): Item => ({
  text: `${edge.from.name} → ${edge.to.name}`,
  mark: edge.mark,
  choice: () => ({files: [edge.from, edge.to], edges: [edge]}),
});

const cycleItem = (files: FileBox[]): Item => ({
  text: [...files, files[0]!].map(({name}) => name).join(' → '),
  mark: 'cycle',
  choice: () => ({
    files,
    edges: files.flatMap((file, index) => file.imports.filter(({to}) => to === files[(index + 1) % files.length])),
  }),
});

export class Panel {
  readonly #boxes: Boxes;
  readonly #onChoose: (choice: Choice | undefined) => void;

  constructor(boxes: Boxes, onChoose: (choice: Choice | undefined) => void) {
    this.#boxes = boxes;
    this.#onChoose = onChoose;
  }

  #button(text: string, className: string, onClick: () => void): HTMLElement {
    const button = html('button', {class: className}, [text]);

    button.addEventListener('click', onClick);

    return button;
  }

  #appendItems(list: HTMLElement, items: readonly Item[]): void {
    for (const {text, mark = '', choice} of items.slice(0, PAGE))
      list.append(this.#button(text, `item ${mark}`, () => this.#onChoose(choice())));

    if (items.length <= PAGE) return;

    const more = this.#button(`Show more of the other ${(items.length - PAGE).toLocaleString('en')}`, 'more', () => {
      more.remove();
      this.#appendItems(list, items.slice(PAGE));
    });

    list.append(more);
  }

  #section(id: string, title: string, items: readonly Item[], isOpen = true): HTMLElement {
    const section = html('details', {id}, [html('summary', {}, [`${title} (${items.length.toLocaleString('en')})`])]);

    section.toggleAttribute('open', isOpen);
    this.#appendItems(section, items);

    return section;
  }

  /** With a search text, the files whose names hold each of its words. */
  showList(search: string): void {
    const {files, imports, cycles} = this.#boxes;
    const words = search.toLowerCase().split(/\s+/).filter(Boolean);
    const filesThat = (test: (file: FileBox) => boolean, mark?: string): Item[] =>
      files.filter(test).map((file) => fileItem(file, mark));
    const overview = (id: string, title: string, items: Item[]): HTMLElement =>
      this.#section(id, title, items, items.length > 0 && items.length <= 8);

    if (words.length > 0) {
      const found = filesThat(({name}) => words.every((word) => name.toLowerCase().includes(word)));

      return byId('panel').replaceChildren(this.#section('found', 'Files found', found));
    }

    byId('panel').replaceChildren(
      overview('cycles', 'Cycles', cycles.map(cycleItem)),
      overview('forbidden', 'Broken boundaries', imports.filter(({mark}) => mark === 'forbidden').map(importItem)),
      overview(
        'unused',
        'Unused files',
        filesThat(({marks}) => marks.unused > 0, 'unused'),
      ),
      overview(
        'entries',
        'Entry points',
        filesThat(({entry}) => entry.length > 0, 'entry'),
      ),
    );
  }

  showFile({name, entry, marks, imports, importers}: FileBox): void {
    const facts = [
      ...entry.map((reason) => `Entry point: ${reason}.`),
      ...(marks.unused ? ['Unused: no entry point reaches it.'] : []),
    ];

    byId('panel').replaceChildren(
      this.#button('← Back', 'back', () => this.#onChoose(undefined)),
      html('h2', {}, [name]),
      ...facts.map((fact) => html('p', {}, [fact])),
      this.#section(
        'imports',
        'Imports',
        imports.map(({to, mark}) => fileItem(to, mark)),
      ),
      this.#section(
        'importers',
        'Imported by',
        importers.map(({from, mark}) => fileItem(from, mark)),
      ),
    );
  }

  showTotals(): void {
    byId('totals').textContent =
      `${plural(this.#boxes.files.length, 'file')}, ${plural(this.#boxes.imports.length, 'import')}`;
  }
}
