export interface Progress {
  update(done: number, total: number): void;
  /** Takes the bar off the screen, until the next update. */
  clear(): void;
}

export interface ProgressOptions {
  /** Writes to standard error. */
  write(text: string): void;
  /** The width of the terminal; without it there is no bar. */
  columns?: number;
  /** Without a bar, writes a line for every tenth of the work. */
  percentages?: boolean;
  noun?: string;
}

// A short run should not flicker.
const DELAY_MS = 400;
const FRAME_MS = 80;
const BAR = 24;

export function createProgress({write, columns, percentages, noun = 'files'}: ProgressOptions): Progress {
  let nextFrame = Date.now() + (percentages ? 0 : DELAY_MS);
  let isShown = false;
  let tenths = 0;

  function draw(share: number, counts: string, width: number): void {
    const filled = Math.floor(share * BAR);
    const text = `${Math.floor(share * 100)}% ${counts}`;
    const bar = width > BAR + text.length + 2 ? `${'█'.repeat(filled)}${'░'.repeat(BAR - filled)} ` : '';

    // Whatever writes to the terminal clears the bar first, this write included.
    isShown = false;
    write(`\r${(bar + text).slice(0, width - 1)}\x1b[K`);
    isShown = true;
    nextFrame = Date.now() + FRAME_MS;
  }

  return {
    update(done, total) {
      const share = total ? done / total : 1;

      if (columns) {
        if (Date.now() >= nextFrame) draw(share, `${done}/${total} ${noun}`, columns);
      } else if (percentages && Math.floor(share * 10) > tenths) {
        tenths = Math.floor(share * 10);
        write(`${Math.floor(share * 100)}%\n`);
      }
    },

    clear() {
      if (!isShown) return;

      isShown = false;
      write('\r\x1b[K');
    },
  };
}
