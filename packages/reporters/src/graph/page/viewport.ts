import {byId} from './dom.ts';
import type {Point, Rectangle} from './layout.ts';

const MARGIN = 50;
const DRAG_PIXELS = 4;

/** Pans and zooms the picture. */
export class Viewport {
  readonly #canvas = byId('canvas');
  #origin: Point = {x: 0, y: 0};
  #scale = 1;

  constructor() {
    let dragged = 0;

    this.#canvas.addEventListener('pointerdown', () => (dragged = 0));

    this.#canvas.addEventListener('pointermove', ({buttons, movementX, movementY}) => {
      if (buttons !== 1) return;

      dragged += Math.abs(movementX) + Math.abs(movementY);
      this.#set({x: this.#origin.x + movementX, y: this.#origin.y + movementY});
    });

    // The end of a drag is no click on the box under the pointer.
    this.#canvas.addEventListener('click', (event) => dragged > DRAG_PIXELS && event.stopPropagation(), true);

    this.#canvas.addEventListener('wheel', (event) => {
      const {left, top} = this.#canvas.getBoundingClientRect();

      event.preventDefault();
      this.zoom(Math.exp(-event.deltaY / 500), {x: event.clientX - left, y: event.clientY - top});
    });
  }

  get #middle(): Point {
    return {x: this.#canvas.clientWidth / 2, y: this.#canvas.clientHeight / 2};
  }

  #set(origin: Point, scale = this.#scale): void {
    this.#origin = origin;
    this.#scale = scale;
    byId('scene').setAttribute('transform', `translate(${origin.x} ${origin.y}) scale(${scale})`);
  }

  zoom(factor: number, around = this.#middle): void {
    const scale = Math.min(4, Math.max(0.02, this.#scale * factor));
    const ratio = scale / this.#scale;
    const {x, y} = this.#origin;

    this.#set({x: around.x - (around.x - x) * ratio, y: around.y - (around.y - y) * ratio}, scale);
  }

  /** Puts all of the rectangles in the middle, no larger than their true size. */
  show(rectangles: readonly Rectangle[]): void {
    const left = Math.min(...rectangles.map(({x}) => x));
    const top = Math.min(...rectangles.map(({y}) => y));
    const right = Math.max(...rectangles.map(({x, width}) => x + width));
    const bottom = Math.max(...rectangles.map(({y, height}) => y + height));
    const {x, y} = this.#middle;
    const scale = Math.max(0.02, Math.min(1, (2 * x - MARGIN) / (right - left), (2 * (y - MARGIN)) / (bottom - top)));

    this.#set({x: x - ((left + right) / 2) * scale, y: y - ((top + bottom) / 2) * scale}, scale);
  }
}
