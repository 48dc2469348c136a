import {nameOf} from '@coppice/paths';
import {watch} from 'chokidar';

export interface WatchOptions {
  isIgnored(path: string, isFolder: boolean): boolean;
  /** Files and folders that were changed, created or removed at about the same time. */
  onChange(paths: string[]): void;
  onError(message: string): void;
}

export interface Watcher {
  add(paths: readonly string[]): void;
  close(): Promise<void>;
}

/** An editor's save and git's checkout are several events each. */
const QUIET_MS = 60;

const isNeverWatched = (path: string): boolean => /^(?:node_modules|\.git|\.coppice)$/.test(nameOf(path));

/** Resolves once every change from then on is seen. */
export async function watchFiles(
  paths: readonly string[],
  {isIgnored, onChange, onError}: WatchOptions,
): Promise<Watcher> {
  const changed = new Set<string>();
  let timer: NodeJS.Timeout | undefined;

  const watcher = watch([...paths], {
    ignoreInitial: true,
    followSymlinks: false,
    ignorePermissionErrors: true,
    ignored: (path, stats) =>
      !paths.includes(path) && (isNeverWatched(path) || (stats !== undefined && isIgnored(path, stats.isDirectory()))),
  });

  watcher.on('all', (_event, path) => {
    changed.add(path);
    clearTimeout(timer);

    timer = setTimeout(() => {
      const batch = [...changed];

      changed.clear();
      onChange(batch);
    }, QUIET_MS);
  });

  watcher.on('error', (error) => {
    const {code, message} = error as NodeJS.ErrnoException;

    onError(
      code === 'ENOSPC' || code === 'EMFILE'
        ? `The system cannot watch so many files, so some changes are missed. Raise its limit, or put large folders under "ignore".`
        : `A change may be missed: ${message}`,
    );
  });

  await new Promise<void>((resolve) => watcher.once('ready', resolve));

  return {
    add: (more) => void watcher.add([...more]),
    close() {
      clearTimeout(timer);

      return watcher.close();
    },
  };
}
