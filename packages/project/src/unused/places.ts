// What a file's name and folder say about its part in a package.
import {relativePath} from '@coppice/paths';
import type {Member} from './inventory.ts';

const PATTERNS = {
  test: /[.-](?:test|spec|e2e|e2e-spec|cy|stories|story|bench|benchmark|test-d|spec-d|tst)\.\w+$|^\/test[\w.-]*\.\w+$/,
  amongTests: /\/(?:tests?|specs?|e2e|cypress|test-d|[\w-]+-tests?|__\w+__)\//,
  amongBenchmarks: /^\/(?:bench(?:marks?)?|perf)\//,
  migration: /\/(?:migrations?|seeds?|seeders)\//,
  served: /^\/(?:public|static|www|wwwroot|examples?|samples?|demos?|docs?|benchmarks?|bench|patches)\//,
  amongSources: /^\/(?:src|source|lib|app|components|utils)\//,
  amongPrograms: /\/(?:scripts?|bin|tools|tasks|cli|examples?)\//,
  buildScript: /^\/(?:scripts?|tools|tasks|build)\//,
  start: /^\/(?:src\/)?(?:index|main)\.\w+$/,
  serviceWorker: /[/.-](?:sw|service-?worker)\.\w+$/i,
  hidden: /^\/\.[^/]+\//,
};

const SAMPLE_FOLDER = /\/(?:_*(?:fixtures?|testfixtures)_*|testdata|_?templates?(?:-[\w-]+)?|stubs|snippets)\//;

export type Place = keyof typeof PATTERNS;

/** Is it in any of these places of its package? */
export function isAt({folder}: Member, path: string, ...places: Place[]): boolean {
  const name = `/${relativePath(folder, path)}`;

  return places.some((place) => PATTERNS[place].test(name));
}

/** Test data and templates are read as text, or copied. `top` is that of the repository. */
export function isSample(top: string, path: string): boolean {
  // Among the sources, `templates` mostly holds components.
  return (
    /fixture|testdata|template|stubs|snippets/.test(path) &&
    SAMPLE_FOLDER.test(`/${relativePath(top, path)}`.replace(/\/(?:src|app|components)\/(.*\/)?templates?\//, '/$1'))
  );
}
