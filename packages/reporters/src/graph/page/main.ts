// Runs in the browser.
import type {PageData} from '../model.ts';
import {type Box, createBoxes, FileBox} from './boxes.ts';
import {byId} from './dom.ts';
import {type Choice, Drawing} from './drawing.ts';
import {choiceOf, Panel} from './panel.ts';
import {Viewport} from './viewport.ts';

const ZOOM_STEP = 1.4;

const boxes = createBoxes(JSON.parse(byId('data').textContent) as PageData);
const search = byId('search') as HTMLInputElement;
const viewport = new Viewport();
const drawing = new Drawing(boxes.top, activate);
const panel = new Panel(boxes, choose);
const {layouts} = drawing;
let choice: Choice | undefined;

function show(shown: readonly Box[]): void {
  drawing.draw(choice);
  viewport.show(shown.map((box) => layouts.placeOf(box)));
}

function choose(chosen: Choice | undefined, {moves = true} = {}): void {
  const {files = []} = (choice = chosen) ?? {};

  for (const folder of files.flatMap(({parent}) => parent!.ancestry)) layouts.setOpen(folder, true);

  if (files.length === 1) panel.showFile(files[0]!);
  else if (!chosen) panel.showList(search.value);

  if (chosen && moves) show(files);
  else drawing.draw(choice);
}

function activate(box: Box): void {
  if (box instanceof FileBox) return choose(choice?.files[0] === box ? undefined : choiceOf(box), {moves: false});

  layouts.setOpen(box, !box.isOpen);
  show([box.isOpen ? box : box.parent!]);
}

function close(box: Box): void {
  layouts.setOpen(box, false);
  box.children.forEach(close);
}

/** A folder that holds most of the project, as `src` does, would be all there is to see. */
function start(): void {
  close(boxes.top);

  for (let box: Box | undefined = boxes.top; box;) {
    layouts.setOpen(box, true);
    box = box.children.find(({size, children}) => children.length > 0 && size > boxes.top.size * 0.6);
  }

  choice = undefined;
  panel.showList(search.value);
  show([boxes.top]);
}

search.addEventListener('input', () => panel.showList(search.value));
search.addEventListener(
  'keydown',
  ({key}) => key === 'Enter' && document.querySelector<HTMLElement>('#found .item')?.click(),
);
document.addEventListener('keydown', ({key}) => key === 'Escape' && choose(undefined));
byId('zoom-in').addEventListener('click', () => viewport.zoom(ZOOM_STEP));
byId('zoom-out').addEventListener('click', () => viewport.zoom(1 / ZOOM_STEP));
byId('fit').addEventListener('click', () => show([boxes.top]));
byId('close-all').addEventListener('click', start);

panel.showTotals();
start();
