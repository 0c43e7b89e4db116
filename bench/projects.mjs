// Downloads published packages, and lays their TypeScript source out as projects without the flag.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { withoutNullability } from './slots.mjs';

export const CLI = path.join(import.meta.dirname, '../dist/cli/main.js');
export const HOME = process.env.STRICTIFY_BENCH ?? path.join(os.tmpdir(), 'strictify-bench');
const ALL = JSON.parse(fs.readFileSync(path.join(import.meta.dirname, 'projects.json'), 'utf8'));

/** The named projects, or those of these sets. */
export function selectProjects(names, sets) {
  const unknown = names.find((name) => !ALL.some((project) => project.name === name));
  if (unknown) {
    console.error(`There is no project "${unknown}". The projects are ${ALL.map(({ name }) => name).join(', ')}.`);
    process.exit(2);
  }
  return ALL.filter(({ name, set }) => (names.length ? names.includes(name) : sets.includes(set)));
}

const npm = (cwd, ...args) => execFileSync('npm', [...args, '--silent'], { cwd, encoding: 'utf8' });

/** `published` is the source as it was downloaded, `loose` what strictify is given, and `reset` puts that on disk. */
export function openProject(project) {
  const root = path.join(HOME, project.name);
  const saved = path.join(root, 'published.json');
  if (!fs.existsSync(saved)) download(project, root, saved);
  const ts = createRequire(saved)('typescript');
  const published = JSON.parse(fs.readFileSync(saved, 'utf8'));
  const loose = project.answerKey
    ? mapValues(published, (text, name) => inScripts(name, text, (script) => withoutNullability(ts, name, script)))
    : published;
  const options = { types: [], ...project.options, noEmit: true, skipLibCheck: true };
  const [folder] = (project.source ?? 'src').split('/');
  const reset = (files = loose) => {
    fs.rmSync(path.join(root, folder), { recursive: true, force: true });
    fs.rmSync(path.join(root, 'tsconfig.strictNullChecks.json'), { force: true });
    const config = JSON.stringify({ compilerOptions: options, include: [folder], ...project.config }, null, 2);
    for (const [name, text] of Object.entries({ ...files, 'tsconfig.json': config })) {
      fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
      fs.writeFileSync(path.join(root, name), text);
    }
  };
  const read = () => mapValues(loose, (_, name) => fs.readFileSync(path.join(root, name), 'utf8'));
  return { ...project, root, folder, ts, options, published, loose, reset, read };
}

const inScripts = (name, text, change) =>
  name.endsWith('.vue') ? text.replace(/(?<=<script[^>]*>)[^]*?(?=<\/script>)/g, change) : change(text);

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

export function install(folder, packages) {
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(path.join(folder, 'package.json'), '{ "private": true }\n');
  npm(folder, 'install', '--save-exact', '--ignore-scripts', '--legacy-peer-deps', ...packages);
}

function download({ npm: spec, install: dependencies, source, maps, leaveOut, checker }, root, saved) {
  console.error(`Downloading ${spec}`);
  install(root, dependencies.split(' '));
  const tarball = npm(root, 'pack', spec).trim().split('\n').at(-1);
  execFileSync('tar', ['-xzf', tarball], { cwd: root });
  const folder = path.join(root, 'package', source ?? maps);
  const files = {};
  for (const name of fs.readdirSync(folder, { recursive: true })) {
    if (!fs.statSync(path.join(folder, name)).isFile()) continue;
    const text = fs.readFileSync(path.join(folder, name), 'utf8');
    for (const [file, content] of source ? [[path.join(source, name), text]] : fromSourceMap(name, text, !!checker))
      if ((source ? /\.(tsx?|vue)$/ : /./).test(file) && content && !(leaveOut && new RegExp(leaveOut).test(file)))
        files[file] = content;
  }
  for (const leftover of [tarball, 'package']) fs.rmSync(path.join(root, leftover), { recursive: true });
  fs.writeFileSync(saved, JSON.stringify(files));
}

/** Some packages ship their source only inside their source maps. */
function fromSourceMap(name, text, hasTemplates) {
  const encoded = text.split('sourceMappingURL=data:')[1]?.split('base64,')[1];
  const json = encoded ? Buffer.from(encoded, 'base64').toString() : name.endsWith('.map') && text;
  if (!json) return [];
  const { sources, sourcesContent = [] } = JSON.parse(json);
  const index = sources.findLastIndex((source) => /\.tsx?$/.test(source));
  if (index < 0) return [];
  const file = path.join('src', name.replace(/\.m?js(\.map)?$/, path.extname(sources[index])));
  if (!hasTemplates) return [[file, sourcesContent[index]]];
  // Angular's compiler wants every file that a component names. The styles are not shipped.
  const beside = (relative) => path.join(path.dirname(file), relative);
  const template = /templateUrl:\s*['"](.*?)['"]/.exec(sourcesContent[index])?.[1];
  const styles = sourcesContent[index].match(/(?<=['"`])[\w./-]+\.scss(?=['"`])/g) ?? [];
  return [
    [file, sourcesContent[index]],
    ...(template ? [[beside(template), sourcesContent[sources.findIndex((it) => it.endsWith('.html'))]]] : []),
    ...styles.map((style) => [beside(style), '\n']),
  ];
}
