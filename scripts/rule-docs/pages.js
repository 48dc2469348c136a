import {diffArrays} from 'diff';

const NOTICE = "<!-- Generated from each rule's `meta` by `pnpm docs:rules`. Edit the rule, not this page. -->";

const INTRODUCTION = `\`putout --list-rules\` shows which rules are on in your project, and
\`putout --explain <rule>\` describes one. [Configuration](../configuration.md) says how to turn them on and off, and
[Choosing rules](../choosing-rules.md) what a safe fix guarantees and which rules conflict.

| Class | Its fix |
|---|---|
| safe | Keeps the behaviour. Where the rule cannot prove that, the fix needs \`--unsafe\`. |
| unsafe | Can change the behaviour. It needs \`--unsafe\`, or the rule set to \`"on"\` in the configuration. |
| unsafe, proves | The same, but where the rule can prove that a fix is harmless, that fix counts as safe. |
| taste | Keeps the behaviour, and is a matter of style. |

| Runs | Meaning |
|---|---|
| default | Always, unless you turn it off. |
| modernize | With \`"extends": "modernize"\`, with \`--unsafe\`, or by name. |
| \`--unsafe\` | With that flag, or by name. |
| by name | When the configuration turns on the rule or its plugin. |
| opt-in | Only when the configuration turns on the rule itself, not just its plugin. |`;

const SECTIONS = {
  code: 'Code',
  data: 'Data files',
  tree: 'The file tree (`redlint`)',
};

const LANGUAGES = {javascript: 'JavaScript only', typescript: 'TypeScript only'};

const pluginOf = ({name}) => name.split('/')[0];
const linkTo = (rule) => `${pluginOf(rule)}.md${rule.name.includes('/') ? `#${rule.name.replaceAll('/', '')}` : ''}`;
const classOf = ({safety, judges}) => (safety === 'unsafe' && judges ? 'unsafe, proves' : safety);
const byName = (a, b) => (a.name < b.name ? -1 : 1);

/** A rule's words may hold code spans. Outside them, nothing is markup. */
const prose = (text) => text.replace(/(`+)[^]*?\1|[<*_[]/g, (part) => (part.startsWith('`') ? part : `\\${part}`));

const row = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
const table = (head, rows) => [row(head), `|${'---|'.repeat(head.length)}`, ...rows.map(row)].join('\n');

function whenOf({preset, optIn, safety}) {
  if (optIn) return 'opt-in';

  return preset === 'recommended' ? 'default' : (preset ?? (safety === 'unsafe' ? '`--unsafe`' : 'by name'));
}

function linesOf(input) {
  if (typeof input === 'string') return input ? input.trimEnd().split(/\r?\n/) : [];

  if (Array.isArray(input)) return input;

  return Object.entries(input).flatMap(([name, text]) => [name, ...linesOf(text).map((line) => `    ${line}`)]);
}

// A `diff` block, because a `js` one would be linted, and the examples are there to have findings.
function renderExample({before, after, valid, unsafe, filename, options}) {
  const lines = diffArrays(linesOf(valid ?? before), linesOf(valid ?? after)).flatMap(({added, removed, value}) =>
    value.map((line) => `${added ? '+' : removed ? '-' : ' '} ${line}`.trimEnd()),
  );

  const fence = '`'.repeat(
    Math.max(
      2,
      ...(lines
        .join('')
        .match(/`+/g)
        ?.map(({length}) => length) ?? []),
    ) + 1,
  );
  const kind =
    valid !== undefined
      ? 'Left alone'
      : JSON.stringify(before) === JSON.stringify(after)
        ? 'Reported'
        : unsafe
          ? 'An unsafe fix'
          : 'A fix';
  const where = filename ? `, in \`${filename}\`` : '';
  const settings = options ? `, with \`${JSON.stringify(options)}\`` : '';

  return `${kind}${where}${settings}:\n\n${fence}diff\n${lines.join('\n')}\n${fence}`;
}

function renderRule(rule, level) {
  const {description, why, fix, options = {}, examples, runsOn, likelyBug, equivalents = {}} = rule.meta;
  const others = [...(equivalents.eslint ?? []), ...(equivalents.biome ?? []).map((name) => `lint/${name}`)];

  const runs = [whenOf(rule), LANGUAGES[runsOn], rule.subject === 'tree' && 'in `redlint`'];

  const facts = [
    `**Class:** ${classOf(rule)}.`,
    fix.reason && `**${rule.safety === 'unsafe' ? 'Risk' : 'Safety'}:** ${prose(fix.reason)}`,
    `**Runs:** ${runs.filter(Boolean).join('; ')}.` +
      (likelyBug ? ' It finds likely bugs, so it also reports findings whose fix is unsafe.' : ''),
    rule.target && `**Needs** a [target](../choosing-rules.md#targets) with ${rule.target}.`,
    others.length > 0 && `**In other linters:** ${others.map((name) => `\`${name}\``).join(', ')}.`,
    rule.aliases.length > 0 && `**Old names:** ${rule.aliases.map((alias) => `\`${alias}\``).join(', ')}.`,
  ];

  return [
    `${'#'.repeat(level)} ${rule.name}`,
    `${prose(description)}. ${prose(why)}`,
    facts
      .filter(Boolean)
      .map((fact) => `- ${fact}`)
      .join('\n'),
    Object.keys(options).length > 0 &&
      table(
        ['Option', 'Meaning'],
        Object.entries(options).map(([name, meaning]) => [`\`${name}\``, prose(meaning)]),
      ),
    ...examples.map(renderExample),
  ];
}

const overviewOf = (rules) =>
  table(
    ['Rule', 'Does', 'Class', 'Runs'],
    rules.map((rule) => [`[${rule.name}](${linkTo(rule)})`, prose(rule.description), classOf(rule), whenOf(rule)]),
  );

const page = (blocks) => `${[NOTICE, ...blocks].filter(Boolean).join('\n\n')}\n`;

function renderPlugin(plugin, rules) {
  const isSingle = rules.length === 1 && rules[0].name === plugin;
  const heading = isSingle ? [] : [`# ${plugin}`, rules.length > 1 && overviewOf(rules)];

  return page([...heading, ...rules.flatMap((rule) => renderRule(rule, isSingle ? 1 : 2)), '[All rules](README.md)']);
}

/** The text of each page, by its file name. */
export function renderPages(catalogue) {
  const rules = catalogue.toSorted(byName);

  const sections = Object.entries(SECTIONS).flatMap(([subject, title]) => [
    `## ${title}`,
    overviewOf(rules.filter((rule) => rule.subject === subject)),
  ]);

  return new Map([
    ['README.md', page(['# Rules', INTRODUCTION, ...sections])],
    ...[...new Set(rules.map(pluginOf))].map((plugin) => [
      `${plugin}.md`,
      renderPlugin(
        plugin,
        rules.filter((rule) => pluginOf(rule) === plugin),
      ),
    ]),
  ]);
}
