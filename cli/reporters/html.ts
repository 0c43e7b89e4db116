import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { Report } from '../../engine/report';
import { printableJson } from './json';
import { headline } from './wording';

/** The build bundles `viewer/` to here. */
const readAsset = (name: string): string => fs.readFileSync(path.join(__dirname, 'viewer', name), 'utf8');

const hashOf = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** One page that holds the report as data, and the viewer that draws it. Its policy lets nothing else load or run. */
export function renderHtml(report: Report): string {
  const [script, style] = [readAsset('main.js'), readAsset('style.css')];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${hashOf(script)}; style-src ${hashOf(style)}">
<title>strictify report</title>
<style>${style}</style>
</head>
<body>
<noscript>${headline(report)} The details need JavaScript.</noscript>
<script type="application/json" id="report">${printableJson(report).replaceAll('<', '\\u003c')}</script>
<script>${script}</script>
</body>
</html>
`;
}
