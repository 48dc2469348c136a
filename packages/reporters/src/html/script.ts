/** Runs in the page. It draws a screenful of files at a time, so the size of the report does not slow it down. */
export const SCRIPT = String.raw`
const {files, strings, whys, count, fixedLabel} = JSON.parse(document.getElementById('data').textContent);
const KINDS = {safe: 'Safe fix', unsafe: 'Unsafe fix', manual: 'No fix', error: 'Error'};
const SIGNS = {'+': 'added', '-': 'removed', '@': 'gap', ' ': ''};
const filter = {rule: '', folder: '', kind: '', search: ''};
const reasons = new Map(whys.map(([rule, why]) => [strings[rule], why]));
const byId = (id) => document.getElementById(id);
const plural = (number, noun) => number.toLocaleString('en') + ' ' + noun + (number === 1 ? '' : 's');

for (const file of files) {
  file.findings = file.findings.map(([rule, kind, line, message, code, risk, isFixed]) => ({
    file, kind, line, message, code, isFixed,
    rule: strings[rule],
    risk: strings[risk],
    words: [file.name, strings[rule], message, code].join('\n').toLowerCase(),
  }));
}

const findings = files.flatMap((file) => file.findings);

function element(tag, className, ...children) {
  const node = document.createElement(tag);

  if (className) node.className = className;

  node.append(...children);

  return node;
}

function button(className, isPressed, change, ...children) {
  const node = element('button', className, ...children);

  node.setAttribute('aria-pressed', isPressed);
  node.onclick = () => update(change);

  return node;
}

function groupBy(list, keyOf) {
  const groups = new Map();

  for (const item of list) {
    const key = keyOf(item);

    if (groups.has(key)) groups.get(key).push(item);
    else groups.set(key, [item]);
  }

  return groups;
}

function appendInPages(parent, items, size, draw, from = 0) {
  parent.append(...items.slice(from, from + size).map(draw));

  if (from + size >= items.length) return;

  const more = element('button', 'more', 'Show more (' + (items.length - from - size).toLocaleString('en') + ' left)');

  more.onclick = () => {
    more.remove();
    appendInPages(parent, items, size, draw, from + size);
  };

  parent.append(more);
}

function matching(except) {
  const terms = filter.search.toLowerCase().split(/\s+/).filter(Boolean);
  const fits = (key, value) => except === key || !filter[key] || filter[key] === value;

  return findings.filter(({rule, kind, file, words}) => fits('rule', rule) && fits('kind', kind)
    && file.name.startsWith(filter.folder) && terms.every((term) => words.includes(term)));
}

function drawChart(id, groups, key, labelOf) {
  const rows = [...groups].sort((a, b) => b[1].length - a[1].length);

  byId(id).replaceChildren();

  appendInPages(byId(id), rows, 100, ([value, members]) => {
    const kinds = groupBy(members, ({kind}) => kind);
    const isChosen = key === 'rule' && filter.rule === value;

    const parts = Object.keys(KINDS).filter((kind) => kinds.has(kind)).map((kind) => {
      const part = element('i', kind);

      part.style.width = kinds.get(kind).length / rows[0][1].length * 100 + '%';
      part.title = KINDS[kind] + ': ' + kinds.get(kind).length;

      return part;
    });

    const label = element('span', 'label', labelOf(value));
    const number = element('span', 'number', members.length.toLocaleString('en'));

    label.title = value;

    return button('', isChosen, {[key]: isChosen ? '' : value}, label, element('span', 'bar', ...parts), number);
  });
}

function drawFolders(shown) {
  const names = new Set(shown.map(({file}) => file.name));
  const below = (prefix, name) => name.slice(0, name.indexOf('/', prefix.length) + 1) || prefix;
  let prefix = filter.folder;

  // A chart of one bar says nothing, so go down to where the files part ways.
  for (;;) {
    const [only, other] = new Set([...names].map((name) => below(prefix, name)));

    if (!only || other !== undefined || only === prefix) break;

    prefix = only;
  }

  drawChart('folders', groupBy(shown, ({file}) => below(prefix, file.name)), 'folder', (folder) => folder || './');

  const parts = filter.folder.split('/').slice(0, -1);
  const crumbs = parts.map((part, index) => button('', false, {folder: parts.slice(0, index + 1).join('/') + '/'}, part + '/'));

  byId('crumbs').replaceChildren(...parts.length ? [button('', false, {folder: ''}, 'all'), ...crumbs] : []);
}

function drawFinding({line, message, rule, kind, code, risk, isFixed}) {
  const tag = element('span', 'tag ' + kind, KINDS[kind].toLowerCase() + (isFixed ? ', ' + fixedLabel : ''));
  const row = element('div', 'finding', element('span', 'line', line), element('span', '', message), element('span', 'faint', rule, tag));

  if (code) row.append(element('code', '', code));
  if (risk) row.append(element('span', 'risk', risk));

  return row;
}

function drawDiffRow([sign, line, text, isUnsafe]) {
  if (sign === '@') return element('div', 'gap');

  const row = element('div', 'row ' + SIGNS[sign], element('span', 'line', line || ''), element('span', '', sign), element('code', '', text));

  if (isUnsafe) {
    row.classList.add('unsafe');
    row.append(element('span', 'tag', 'unsafe'));
  }

  return row;
}

function drawFile([file, shown]) {
  const amount = (shown.length < file.findings.length ? shown.length + ' of ' : '') + plural(file.findings.length, 'finding');
  const list = element('div', '');
  const diff = element('div', 'diff');
  const card = element('details', '', element('summary', '', element('b', '', file.name), element('span', 'faint', amount)), list);

  appendInPages(list, shown, 25, drawFinding);
  appendInPages(diff, file.diff, 120, drawDiffRow);

  if (file.diff.length) card.append(diff);

  card.open = true;

  return card;
}

function update(change) {
  Object.assign(filter, change);

  const shown = matching();
  const byKind = groupBy(matching('kind'), ({kind}) => kind);
  const isFiltered = Object.values(filter).some(Boolean);
  const byFile = isFiltered ? [...groupBy(shown, ({file}) => file)] : files.map((file) => [file, file.findings]);

  drawChart('rules', groupBy(matching('rule'), ({rule}) => rule), 'rule', (rule) => rule);
  drawFolders(shown);

  byId('kinds').replaceChildren(...Object.keys(KINDS).filter((kind) => byKind.has(kind) || filter.kind === kind).map((kind) => {
    const label = KINDS[kind] + ' ' + (byKind.get(kind) ?? []).length.toLocaleString('en');

    return button(kind, filter.kind === kind, {kind: filter.kind === kind ? '' : kind}, label);
  }));

  byId('count').value = plural(shown.length, 'finding') + ' in ' + plural(byFile.length, 'file');
  byId('reset').hidden = !isFiltered;
  byId('why').hidden = !filter.rule;
  byId('why').replaceChildren(element('b', '', filter.rule), ' ', reasons.get(filter.rule) ?? '');
  byId('files').replaceChildren(...byFile.length ? [] : [element('p', 'faint', isFiltered ? 'Nothing fits these filters.' : 'No findings.')]);
  appendInPages(byId('files'), byFile, 20, drawFile);
}

byId('totals').textContent = plural(findings.length, 'finding') + ' in ' + files.length.toLocaleString('en') + ' of ' + plural(count, 'file');
byId('charts').hidden = byId('filters').hidden = !files.length;
byId('search').oninput = ({target}) => update({search: target.value});
byId('reset').onclick = () => update({rule: '', folder: '', kind: '', search: byId('search').value = ''});
update();
`;
