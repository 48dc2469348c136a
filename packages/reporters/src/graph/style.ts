import {THEME} from '../html/style.ts';

export const STYLE = `${THEME}
body { display: grid; grid-template-columns: minmax(220px, 340px) 1fr; height: 100vh; margin: 0; background: var(--page); color: var(--text); font: 14px/1.45 system-ui, sans-serif; }
aside { display: flex; flex-direction: column; min-height: 0; padding: 16px; border-right: 1px solid var(--rule); background: var(--card); }
h1 { margin: 0; font-size: 20px; }
h2 { margin: 0; font: bold 13px/1.45 ui-monospace, monospace; overflow-wrap: anywhere; }
p { margin: 2px 0 10px; color: var(--faint); }
button, input { padding: 5px 10px; border: 1px solid var(--rule); border-radius: 6px; background: var(--card); color: inherit; font: inherit; }
button { cursor: pointer; }
button:hover { background: var(--chosen); }
summary { margin-top: 8px; font-weight: bold; cursor: pointer; }
#panel { margin-top: 10px; overflow-y: auto; }
#panel .item { display: block; width: 100%; padding: 2px 6px; border: 0; border-left: 3px solid var(--tone, transparent); border-radius: 0; font: 12px/1.5 ui-monospace, monospace; text-align: left; overflow-wrap: anywhere; }
#panel > button { margin-bottom: 10px; }
main { position: relative; min-width: 0; overflow: hidden; }
nav { position: absolute; top: 12px; right: 12px; display: flex; gap: 6px; }
footer { position: absolute; right: 0; bottom: 0; left: 0; padding: 8px 12px; background: var(--page); color: var(--faint); font-size: 12px; }
footer span { margin-right: 14px; padding-left: 6px; border-left: 10px solid var(--tone); }
.entry { --tone: var(--safe); } .unused { --tone: #8b63c7; } .cycle { --tone: var(--error); } .forbidden { --tone: var(--unsafe); }
.plain { --tone: var(--faint); } .chosen { --tone: #2f6fdb; }
#canvas { display: block; width: 100%; height: 100%; cursor: grab; touch-action: none; user-select: none; font: 12px ui-monospace, monospace; }
text { fill: var(--text); dominant-baseline: central; }
marker path { fill: var(--tone); }
.box { cursor: pointer; outline: none; }
.box rect { fill: var(--card); stroke: var(--tone, var(--faint)); }
.box.folder rect { fill: var(--chosen); }
.box.open rect { fill-opacity: .45; stroke-opacity: .5; }
.box.entry rect, .box.cycle rect, .box.forbidden rect, .box.unused rect { stroke-width: 2; }
.box.unused rect { stroke-dasharray: 4 3; }
.box.chosen rect, .box:focus-visible rect { stroke-width: 3; }
tspan { fill: var(--tone); }
.edge { fill: none; stroke: var(--tone); pointer-events: none; }
.edge.plain { opacity: .45; }
.edge.minor { opacity: .12; }
.edge.loose { stroke-dasharray: 5 4; }
.has-choice .edge:not(.direct) { opacity: .1; }
@media (max-width: 700px) { body { grid-template: 40vh 1fr / 1fr; } }
`;
