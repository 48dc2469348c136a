import {dirname, resolve} from 'node:path';
import {OK} from '@coppice/config/exit-codes';
import {shortPath} from '@coppice/paths';
import {toJson} from '@coppice/reporters';
import {type ListedRule, listRules, stateOf} from '@coppice/service';
import type {Mode} from '../modes.ts';

function settingOf({use}: ListedRule): unknown {
  const details = [use?.message, use?.options].filter(Boolean);

  if (!use) return 'off';

  const state = use.isWarning ? 'warn' : 'on';

  return details.length > 0 ? [state, ...details] : state;
}

/** The settings that result for one file, which need not exist. */
export const printConfig: Mode = async (invocation) => {
  const {configuration} = invocation.service;
  const path = resolve(invocation.cwd, invocation.flags['print-config']!);
  const {presets, plugins, transforms, printer, fixCount, limits} = configuration.settingsFor(path);
  const {packageType, lacks} = (await invocation.service.modelFor([path])).factsOf(path);
  const rules = await listRules(invocation.service, path);

  invocation.terminal.out.write(
    `${toJson(
      {
        file: shortPath(path),
        ignored: configuration.isIgnored(path, false),
        sources: configuration.filesIn(dirname(path)).map((file) => shortPath(file.path)),
        packageType,
        targetLacks: lacks,
        processors: (await invocation.service.processors())(path).map(({name}) => name),
        extends: presets,
        plugins: plugins.map(({name}) => name),
        transforms: Object.fromEntries(
          transforms.map((each) => [
            each.name,
            'from' in each
              ? {from: each.from, to: each.to}
              : {pattern: each.pattern, where: each.where, rewrite: each.rewrite},
          ]),
        ),
        printer,
        fixCount,
        limits,
        rules: Object.fromEntries(rules.map((rule) => [rule.name, settingOf(rule)])),
        reportedOnly: rules.filter((rule) => stateOf(rule) === 'reports').map(({name}) => name),
      },
      2,
    )}\n`,
  );

  return OK;
};
