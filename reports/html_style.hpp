// The web page's style sheet, for the screen and for print.
#pragma once

#include <string_view>

namespace m204::reports {

inline constexpr std::string_view html_style = R"(
:root { --ink: #1c2733; --soft: #5b6878; --line: #dde3ea; --wash: #f3f6f9; --blue: #1f62a8; --red: #b3261e }
* { box-sizing: border-box }
body { margin: 0; background: var(--wash); color: var(--ink); font: 15px/1.5 system-ui, "Segoe UI", Arial, sans-serif }
header, main, footer { max-width: 1120px; margin: 0 auto; padding: 0 20px }
header { padding-top: 28px }
header p, footer, .note { color: var(--soft) }
footer { padding-bottom: 32px }
footer h3, footer p { display: inline; margin-right: 12px; font-size: 12.5px; white-space: pre-wrap }
h1 { margin: 0; font-size: 26px; overflow-wrap: anywhere }
header p { margin: 0 0 16px }
section, details { margin: 0 0 14px; padding: 18px 24px; background: #fff; border: 1px solid var(--line); border-radius: 8px }
details { padding: 10px 24px }
h2, summary { margin: 0 0 8px; font-size: 15px; font-weight: 700; letter-spacing: .04em; color: var(--blue) }
summary { margin: 0; font-size: 13px; color: var(--soft); cursor: pointer }
h3 { margin: 24px 0 6px; font-size: 12.5px; letter-spacing: .05em; color: var(--soft) }
p { margin: 6px 0; overflow-wrap: anywhere }
h2 + p { font-size: 17px }
.note { font-size: 13px }
a { color: var(--blue); font-weight: 600; text-decoration: none }
a:hover { text-decoration: underline }
.wide { margin: 8px 0; overflow-x: auto }
table { min-width: 55%; border-collapse: collapse; font-size: 14px }
table.charted { width: 100% }
th, td { padding: 4px 16px 4px 0; text-align: left; vertical-align: top; border-bottom: 1px solid var(--line) }
th { font-size: 12.5px; color: var(--soft); vertical-align: bottom }
.n { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums }
.t { white-space: nowrap }
.total td { font-weight: 700; border-top: 2px solid var(--ink); border-bottom: 0 }
td.b { width: 22%; min-width: 80px }
td.b:last-child { width: 42% }
.bar { display: block; width: 100%; height: 11px; margin-top: .35em; fill: var(--blue); border-radius: 2px }
.bar.risk { fill: var(--red) }
b.risk { color: var(--red) }
.track { fill: #e6ecf2 }
.charts { display: grid; grid-template-columns: repeat(auto-fill, minmax(300px, 1fr)); gap: 8px 20px; margin-top: 14px }
figure { margin: 0 }
figcaption { font-size: 13px; font-weight: 600 }
.chart { width: 100%; font-size: 14px; fill: var(--soft) }
.chart circle { fill: var(--blue) }
.chart path, .chart polyline { fill: none }
.grid { stroke: var(--line) }
.history, .forecast { stroke: var(--blue); stroke-width: 2 }
.forecast { stroke-dasharray: 5 4 }
.band { fill: var(--blue); opacity: .15 }
.limit { stroke: var(--red); stroke-width: 1.5 }
.alarm { fill: var(--red) }
pre, .code td { font: 12.5px/1.45 ui-monospace, Consolas, "DejaVu Sans Mono", monospace; white-space: pre-wrap; overflow-wrap: anywhere }
pre { margin: 8px 0; padding: 10px 14px; background: var(--wash); border-radius: 6px }
.code { width: 100% }
.code td { padding: 1px 12px 1px 0; border: 0 }
.code .n, .code .t { width: 1%; white-space: nowrap; color: var(--soft) }
mark { background: #fbd9d6; color: inherit }
.remark { margin: 4px 0; padding: 4px 10px; border-left: 3px solid #9db4cc; background: var(--wash); font: 13.5px/1.45 system-ui, Arial, sans-serif; white-space: normal }
.remark.serious { border-color: var(--red); background: #fdf1f0 }
.remark b { margin-right: 6px }
@page { margin: 14mm }
@media print {
  body { background: #fff; font-size: 10pt; print-color-adjust: exact; -webkit-print-color-adjust: exact }
  header, main, footer { max-width: none; padding: 0 }
  section, details { margin: 0 0 8mm; padding: 0; border: 0 }
  details:not([open]) { display: none }
  table, .remark { font-size: 8.5pt }
  th, td { padding: 2px 8px 2px 0 }
  .wide { overflow: visible }
  h2, h3, thead { break-after: avoid }
  tr, figure, .remark, table.charted { break-inside: avoid }
}
)";

}  // namespace m204::reports
