// What is left to do once a plan has removed dependencies.
import {join} from 'node:path';
import type {Plan} from '@coppice/filesystem';
import {folderOf, isInside, upFrom} from '@coppice/paths';
import type {Service} from '../service.ts';

const LOCK_FILES = [
  ['pnpm-lock.yaml', 'pnpm'],
  ['yarn.lock', 'yarn'],
  ['bun.lock', 'bun'],
  ['bun.lockb', 'bun'],
  ['package-lock.json', 'npm'],
  ['npm-shrinkwrap.json', 'npm'],
  ['deno.lock', 'deno'],
] as const;

function adviceFor(service: Service, manifest: string): string[] {
  const {host, root, cwd, repository} = service;
  const folders = [...upFrom(folderOf(manifest))].filter((folder) => isInside(root, folder));

  for (const folder of folders) {
    const found = LOCK_FILES.filter(([name]) => host.kindOf(join(folder, name)) === 'file');
    const where = folder === cwd ? '' : ` in ${service.shownName(folder)}`;

    if (found.length > 0) return found.map(([name, manager]) => `Run '${manager} install'${where} to update ${name}.`);
  }

  const named = folders.map((folder) => repository.packages.at(folder)?.manifest.packageManager).find(Boolean);
  const manager = /^(?:pnpm|yarn|bun)\b/.exec(String(named))?.[0] ?? 'npm';

  return [`Run '${manager} install' to update the installed packages.`];
}

/** One sentence for each lock file that a change to these manifests leaves out of date. */
export const installsFor = (service: Service, manifests: readonly string[]): string[] => [
  ...new Set(manifests.flatMap((manifest) => adviceFor(service, manifest))),
];

export function installAdvice(service: Service, {steps}: Plan): string[] {
  const manifests = steps.flatMap((step) => (step.rule === 'unused/dependencies' && 'path' in step ? step.path : []));

  return installsFor(service, manifests);
}
