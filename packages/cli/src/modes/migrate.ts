import {OK} from '@coppice/config/exit-codes';
import type {Plan} from '@coppice/filesystem';
import {type FileReport, harmlessLines} from '@coppice/reporters';
import {commitPlan, invalidOption} from '@coppice/service';
import type {Invocation} from '../invocation.ts';
import type {Mode} from '../modes.ts';
import {openReport} from '../report.ts';

interface Planned {
  plan: Plan;
  reports(): FileReport[];
  summary(): string;
}

async function planEsm({service, paths}: Invocation): Promise<Planned> {
  const {summaryOf} = await import('@coppice/recipes');
  const {planEsmMigration, reportsOfMigration} = await import('@coppice/service/migrate');
  const staging = await planEsmMigration(service, paths[0]);
  const hasNews = !staging.isEmpty || staging.migration.kept.length > 0;

  return {
    plan: staging.toPlan(),
    reports: () => reportsOfMigration(service, staging),
    summary: () => (hasNews ? summaryOf(staging.migration, service.isDryRun) : 'There is nothing to migrate.'),
  };
}

async function planSteps({service, paths}: Invocation, name: string): Promise<Planned> {
  const {summaryOfRecipe} = await import('@coppice/recipes/steps');
  const {planRecipe, reportsOfRecipe} = await import('@coppice/service/recipes');
  const planned = await planRecipe(service, name, paths[0]);

  return {
    plan: planned.plan,
    reports: () => reportsOfRecipe(service, planned),
    summary: () => summaryOfRecipe(planned, service.isDryRun),
  };
}

async function listing(): Promise<string> {
  const recipes = await (await import('@coppice/service/recipes')).listRecipes();
  const width = Math.max(...recipes.map(([name]) => name.length));

  return [
    ...recipes.map(([name, description]) => `${name.padEnd(width)}  ${description}`),
    '',
    `Run one with 'putout --migrate NAME'. A file or a package with a recipe of your own works too.\n`,
  ].join('\n');
}

export const migrate: Mode = async (invocation) => {
  const {flags, terminal, paths, service} = invocation;
  const {migrate: name} = flags;

  if (!name) {
    terminal.out.write(await listing());

    return OK;
  }

  if (paths.length > 1) throw invalidOption('--migrate takes one folder: a package, or the root of a workspace.');

  const planned = await (name === 'esm' ? planEsm(invocation) : planSteps(invocation, name));

  // A wrong format must surface before the changes are made, and the report only after them.
  const files = flags.format || invocation.outputFile ? planned.reports() : undefined;
  const report = files && (await openReport(invocation, files.length));

  await commitPlan(service, `putout --migrate ${name}`, planned.plan);

  if (report) {
    for (const file of files) await report.add(file);

    await report.end();
  }

  terminal.out.flush();

  // Standard output may be kept for the diff or a report.
  terminal[service.isDryRun || flags.format ? 'err' : 'out'].write(`${harmlessLines(planned.summary())}\n`);

  return OK;
};
