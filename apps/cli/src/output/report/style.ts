/** A table that is too wide scrolls by itself, and a shadow at its edge says so. */
export const STYLE = `
body { max-width: 64rem; margin: 0 auto; padding: 1.5rem 1rem 3rem; font: 1rem/1.5 system-ui, sans-serif; color: #1a1a1a; background: white; overflow-wrap: anywhere; }
h1 { font-size: 1.5rem; line-height: 1.25; margin: 0 0 0.4rem; }
h2 { font-size: 1.15rem; margin: 2.2rem 0 1rem; padding-bottom: 0.2rem; border-bottom: 1px solid #ccc; break-after: avoid; }
h3 { font-size: 1rem; margin: 0; break-after: avoid; }
p { margin: 0 0 0.7rem; }
code { font: 0.9em/1.45 ui-monospace, Menlo, Consolas, monospace; white-space: pre-wrap; }
.flag { white-space: nowrap; }
header { margin-bottom: 1.5rem; padding-bottom: 0.8rem; border-bottom: 1px solid #ccc; }
header p { margin: 0.2rem 0 0; }
.source, figcaption, .table p, .undrawn { color: #555; font-size: 0.85rem; }
#findings { display: grid; grid-template: auto 1fr / minmax(0, 1fr) minmax(0, 1fr); gap: 0 2.5rem; align-items: start; }
#findings figure { grid-area: 1 / 2 / 3; }
#warnings { grid-column: 1; border-left: 4px solid #d55e00; background: #fdf3ec; padding: 0.6rem 0.9rem; font-size: 0.92rem; }
#warnings ul { margin: 0; padding-left: 1.1rem; }
#warnings li { margin-top: 0.35rem; break-inside: avoid; }
.flow { display: flex; flex-wrap: wrap; gap: 2rem 2.5rem; align-items: start; }
.flow figure { flex: 1 1 24rem; max-width: calc(50% - 1.25rem); }
.table { flex: 0 0 auto; min-width: calc(50% - 1.25rem); max-width: 100%; }
.table div { overflow: auto; max-height: 80rem; background: linear-gradient(to left, white 40%, transparent) right / 2.5rem 100% no-repeat local, linear-gradient(to left, #0003, transparent) right / 0.8rem 100% no-repeat; }
.table p { margin: 0.4rem 0 0; width: 0; min-width: 100%; }
table { width: 100%; border-collapse: collapse; font-size: 0.85rem; font-variant-numeric: tabular-nums; border-bottom: 1px solid #888; }
th, td { padding: 0.15em 0.55em; text-align: right; vertical-align: top; white-space: nowrap; }
thead th { font-weight: 600; vertical-align: bottom; white-space: normal; overflow-wrap: normal; border-bottom: 1px solid #888; }
.groups th { text-align: center; border-bottom-color: #ccc; }
tbody th { font-weight: normal; }
tbody tr + tr:has(th) { border-top: 1px solid #e6e6e6; }
tr { break-inside: avoid; }
.text { text-align: left; }
.long { white-space: normal; min-width: 10em; max-width: 20rem; }
th:first-child { padding-left: 0; }
figure { margin: 0; max-width: 34rem; break-inside: avoid; }
figure > svg { display: block; width: 100%; height: auto; margin-bottom: 0.4rem; }
.legend { display: flex; flex-wrap: wrap; gap: 0 1rem; min-height: 1.3rem; font-size: 0.85rem; }
.undrawn { margin-top: 1rem; }
dl { display: grid; grid-template-columns: auto minmax(0, 1fr); gap: 0.4rem 1.2rem; margin: 0; font-size: 0.92rem; }
dt { color: #555; }
dd { margin: 0; }
dd code { display: block; padding: 0.3rem 0.5rem; background: #f4f4f4; user-select: all; }
@media screen and (max-width: 46rem) {
  h1 { font-size: 1.25rem; }
  #findings { display: flex; flex-direction: column; gap: 1.2rem; align-items: stretch; }
  .table { width: 100%; }
  .flow figure { max-width: 34rem; }
  table { font-size: 0.75rem; }
  th, td { padding-inline: 0.3em; }
  dl { display: block; }
  dd { margin-bottom: 0.5rem; }
}
@media print {
  html { font-size: 9.5pt; }
  body { max-width: none; padding: 0; }
  .table:not(:has(tr:nth-child(30))), #record { break-inside: avoid; }
  .table div { overflow: visible; max-height: none; background: none; }
}
@page { margin: 15mm; }`;
