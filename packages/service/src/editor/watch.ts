import {UserChanges} from '../watch/changes.ts';
import {watchFiles} from '../watch/watcher.ts';
import type {EditorProject} from './project.ts';

/** For an editor that does not watch files itself. Gives what ends the watch. */
export async function watchProject(
  {service}: EditorProject,
  onChange: (paths: string[]) => void,
): Promise<() => Promise<void>> {
  const changes = new UserChanges();

  await changes.start(service, []);

  void (async () => {
    for (;;) onChange(await changes.next());
  })();

  return () => changes.stop();
}

/** For files that no watch of a folder covers. Gives what ends the watch. */
export async function watchSingleFiles(
  paths: readonly string[],
  onChange: (paths: string[]) => void,
  onError: (message: string) => void,
): Promise<() => Promise<void>> {
  const watcher = await watchFiles(paths, {isIgnored: () => false, onChange, onError});

  return () => watcher.close();
}
