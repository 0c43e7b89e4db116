import { expect, test } from 'vitest';
import { config, LOOSE, MIGRATED, Sandbox } from '../support/sandbox';
import { planOf } from '../support/steps';

const COMPONENT = {
  'node_modules/@angular/core/index.d.ts': 'export declare function Component(options: object): any;',
  'src/app.ts': "import { Component } from '@angular/core';\n@Component({ template: '' })\nexport class App {}\n",
};
const installed = (name: string, version: string) => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({ name, version }),
});

test('the first lines name what no checker has seen, with the command that checks it', () => {
  const project = new Sandbox({
    ...COMPONENT,
    'src/a.ts': LOOSE,
    'src/App.vue': '<template />',
    'src/parts/Nav.svelte': '<nav />',
    'src/Page.astro': '',
  });
  expect(planOf(project).warnings).toHaveLength(4);
  expect(project.strictify().stdout.split('\n').slice(1, 6)).toEqual([
    'The Angular templates were not checked: @angular/compiler-cli is not installed. Run `npx ng build` for them.',
    'The .vue files were not checked: vue-tsc is not installed. Run `npx vue-tsc --noEmit` for them.',
    'The .svelte files were not checked: strictify cannot read them. Run `npx svelte-check` for them.',
    'The .astro files were not checked: strictify cannot read them. Run `npx astro check` for them.',
    'strictNullChecks is on.',
  ]);
  expect(project.report('check').summary.unchecked).toHaveLength(4);
});

test('a component counts if the config lists it or a source imports it, and not otherwise', () => {
  const project = new Sandbox({ 'src/a.ts': LOOSE, 'docs/App.vue': '', ...installed('vue-tsc', '1.8.27') });
  expect(project.report('--dry-run').summary).not.toHaveProperty('unchecked');
  project.write({ 'src/b.ts': "import '../docs/App.vue';\n" });
  expect(project.report('--dry-run').summary.unchecked).toHaveLength(1);
});

test.each([
  ['@angular/compiler-cli', '13.3.0', COMPONENT, /Angular 14 to 22, and this project has \S+ 13\.3\.0/],
  ['@angular/compiler-cli', '23.0.0', COMPONENT, /Angular 14 to 22, and this project has \S+ 23\.0\.0/],
  ['vue-tsc', '1.8.27', { 'src/App.vue': '' }, /vue-tsc 2\.1 to 3.*this project has vue-tsc 1\.8\.27/],
  ['svelte-check', '4.0.0', { 'src/App.svelte': '' }, /cannot read them/],
])('with %s %s in the build, the flag stays off until it is forced', (name, version, files, why) => {
  const project = new Sandbox({ ...files, ...installed(name, version), 'src/a.ts': LOOSE });
  const { stdout } = project.strictify();
  expect(stdout.split('\n')[1]).toMatch(why);
  expect(stdout).toMatch(/left off\.\nIt could break .*\nTo finish the job, run `strictify --force`/);
  expect([project.read('tsconfig.json'), project.read('src/a.ts')]).toEqual([config(), MIGRATED]);
  expect(project.report('--force').summary).toMatchObject({ flagOn: true, unchecked: [expect.anything()] });
});

test('a checker that does not load stops the run, with the cure', () => {
  const project = new Sandbox({ ...COMPONENT, ...installed('@angular/compiler-cli', '17.0.0'), 'src/a.ts': LOOSE });
  const { status, stderr } = project.strictify();
  expect(status).toBe(2);
  expect(stderr).toMatch(/Cannot load @angular\/compiler-cli in .*\nInstall the dependencies again/);
  expect(project.read('src/a.ts')).toBe(LOOSE);
});
