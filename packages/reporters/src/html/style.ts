/** The colours and the basics of every page. */
export const THEME = `
:root {
  color-scheme: light dark;
  --page: #f6f7f5; --card: #fff; --text: #1d2420; --faint: #626c66; --rule: #dde2de;
  --safe: #2b7d4f; --unsafe: #b35c00; --manual: #5a6b8c; --error: #c22f3a;
  --added: #e3f6e8; --removed: #fde9ea; --chosen: #e8eee9;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #141816; --card: #1c221f; --text: #e2e8e4; --faint: #98a39c; --rule: #323b36;
    --safe: #5cbf87; --unsafe: #f0a24a; --manual: #93a6cc; --error: #f2777f;
    --added: #17331f; --removed: #3b1e21; --chosen: #2a332e;
  }
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
`;

export const STYLE = `${THEME}
body { max-width: 1180px; margin: 0 auto; padding: 20px; background: var(--page); color: var(--text); font: 14px/1.45 system-ui, sans-serif; }
h1 { margin: 0; font-size: 22px; }
h2 { margin: 0 0 8px; font-size: 14px; }
button, input { color: inherit; font: inherit; }
button { padding: 5px 10px; border: 1px solid var(--rule); border-radius: 6px; background: var(--card); cursor: pointer; }
button:hover, button[aria-pressed=true] { background: var(--chosen); }
button[aria-pressed=true] { border-color: var(--text); }
code, .diff, summary b { font: 12.5px/1.55 ui-monospace, monospace; tab-size: 4; }
#totals, #count, .faint, .line { color: var(--faint); }
#totals { margin: 2px 0 16px; }
#charts { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(380px, 100%), 1fr)); gap: 14px; }
section, details { border: 1px solid var(--rule); border-radius: 8px; background: var(--card); }
section { padding: 12px 14px; }
#crumbs button { padding: 0 4px; border: 0; font-weight: normal; text-decoration: underline; }
.chart { max-height: 250px; overflow-y: auto; }
.chart button { display: grid; grid-template-columns: 52% 1fr 52px; gap: 10px; align-items: center; width: 100%; padding: 2px 6px; border: 0; text-align: left; }
.chart .label { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.chart .number { text-align: right; font-variant-numeric: tabular-nums; }
.bar { display: flex; height: 12px; }
.bar i { min-width: 2px; background: var(--tone); }
.safe { --tone: var(--safe); } .unsafe { --tone: var(--unsafe); } .manual { --tone: var(--manual); } .error { --tone: var(--error); }
#filters { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: 8px; align-items: center; padding: 14px 0; background: var(--page); }
#search { flex: 1 1 240px; padding: 6px 10px; border: 1px solid var(--rule); border-radius: 6px; background: var(--card); }
#kinds { display: flex; flex-wrap: wrap; gap: 8px; }
#kinds button::before { content: ''; display: inline-block; width: 9px; height: 9px; margin-right: 6px; background: var(--tone); }
#why { margin: 0 0 14px; }
details { margin-bottom: 10px; overflow: hidden; }
summary { padding: 8px 14px; cursor: pointer; overflow-wrap: anywhere; }
summary b { margin-right: 10px; font-weight: bold; }
.finding { display: grid; grid-template-columns: 52px 1fr auto; gap: 0 12px; padding: 5px 14px 5px 0; border-top: 1px solid var(--rule); overflow-wrap: anywhere; }
.finding > code, .risk { grid-column: 2 / 4; }
.finding > code { color: var(--faint); }
.risk { color: var(--unsafe); }
.line { text-align: right; user-select: none; }
.tag { align-self: start; margin-left: 8px; padding: 0 7px; border: 1px solid var(--tone); border-radius: 9px; color: var(--tone); font: 11px/16px system-ui, sans-serif; white-space: nowrap; }
.diff { border-top: 1px solid var(--rule); }
.row { display: grid; grid-template-columns: 49px 12px 1fr auto; gap: 0 6px; padding-right: 14px; border-left: 3px solid var(--tone, transparent); }
.row code { white-space: pre-wrap; overflow-wrap: anywhere; }
.added { background: var(--added); } .removed { background: var(--removed); } .gap { height: 8px; background: var(--page); }
.more { display: block; margin: 8px auto; }
`;
