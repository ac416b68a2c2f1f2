/** `--columns`, the number of targets, is set on the page's body. */
export const STYLE: string = `
:root { color-scheme: light dark;
  --page: #fbfbfa; --card: #fff; --ink: #1d2329; --faint: #5d6873; --line: #e1e5e9;
  --good: #12663a; --good-back: #dff3e6; --bad: #b0231b; --bad-back: #fde4e1; --mild: #7a5600; --mild-back: #fdf1cf; }
@media (prefers-color-scheme: dark) { :root {
  --page: #14181c; --card: #1b2127; --ink: #e5e9ed; --faint: #9aa5b0; --line: #2e363e;
  --good: #79d8a0; --good-back: #173626; --bad: #ff9d94; --bad-back: #47201c; --mild: #edc860; --mild-back: #3b3012; } }
* { box-sizing: border-box; }
body { margin: 0 auto; padding: 28px 20px 48px; max-width: 1180px; background: var(--page); color: var(--ink);
  font: 15px/1.45 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 26px; letter-spacing: -.01em; }
h2 { margin: 30px 0 2px; font-size: 18px; }
h3 { margin: 0 0 6px; font-size: 14px; }
p { margin: 4px 0 12px; color: var(--faint); }
pre, code, .member > summary .name { font: 13px/1.5 ui-monospace, Menlo, Consolas, monospace; }
pre { margin: 8px 0 0; padding: 8px 10px; white-space: pre-wrap; background: var(--page); border-radius: 6px; }
small, figcaption { color: var(--faint); font-size: 12px; font-weight: 400; }
.cards { display: grid; gap: 10px; grid-template-columns: repeat(auto-fit, minmax(160px, 1fr)); }
.card, figure { margin: 0; padding: 12px 14px; background: var(--card); border: 1px solid var(--line); border-radius: 10px; }
.card b { display: block; font-size: 22px; background: none; font-variant-numeric: tabular-nums; }
.card small { display: block; }
.plots, .findings { display: grid; gap: 10px; grid-template-columns: repeat(auto-fill, minmax(min(100%, 330px), 1fr)); }
.findings { padding: 6px 12px 14px; grid-template-columns: repeat(auto-fill, minmax(min(100%, 480px), 1fr)); }
.findings figure { align-self: start; }
.name small { font-size: 13px; }
.findings p { margin: 0; font-size: 13px; }
figcaption code { color: var(--ink); font-weight: 600; }
svg { display: block; width: 100%; max-width: 480px; }
svg text { font-size: 9px; fill: var(--faint); }
.grid { stroke: var(--line); stroke-width: .7; }
.marks { stroke-width: 4; stroke-linecap: round; }
.exact { stroke: var(--good); } .off { stroke: var(--bad); }
.few { opacity: .4; } .some { opacity: .7; }
.matrix { background: var(--card); border: 1px solid var(--line); border-radius: 10px; }
.row { display: grid; gap: 4px; align-items: center; padding: 4px 12px; border-top: 1px solid var(--line);
  grid-template-columns: minmax(330px, 2.6fr) repeat(var(--columns), minmax(0, 1fr)); }
.head { position: sticky; top: 0; z-index: 1; border-top: 0; padding-block: 8px; background: var(--card);
  border-radius: 10px 10px 0 0; font-size: 13px; font-weight: 600; text-align: center; box-shadow: 0 1px var(--line); }
.head .name { text-align: left; }
.head small { display: block; }
summary { cursor: pointer; list-style: none; }
summary::-webkit-details-marker { display: none; }
summary:hover { background: var(--page); }
summary .name::before { content: "▸"; display: inline-block; width: 1.1em; color: var(--faint); }
details[open] > summary .name::before { content: "▾"; }
.member > summary .name, .left-out { padding-left: 18px; }
.left-out { margin: 0; padding: 6px 30px; border-top: 1px solid var(--line); font-size: 13px; }
.cell { padding: 3px 2px; border-radius: 5px; text-align: center; font-size: 13px; font-variant-numeric: tabular-nums; }
.good { color: var(--good); background: var(--good-back); }
.bad { color: var(--bad); background: var(--bad-back); font-weight: 600; }
.mild { color: var(--mild); background: var(--mild-back); }
.none { color: var(--faint); }
.legend .cell { padding: 2px 8px; white-space: nowrap; }
@media (max-width: 820px) {
  body { padding: 18px 10px 32px; }
  .row { grid-template-columns: repeat(var(--columns), minmax(0, 1fr)); padding: 6px 8px; gap: 3px; }
  .row .name { grid-column: 1 / -1; }
  .head .name { display: none; }
  .cell { font-size: 11px; }
  .head, .head small { font-size: 9.5px; letter-spacing: -.02em; }
  pre { font-size: 11px; }
  .findings { padding-inline: 8px; }
}`;
