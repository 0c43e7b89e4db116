import { describe, expect, test } from 'vitest';
import { planOf, RECORD } from '../support/steps';
import { checksFor, filesIn, ngc, projectWith, withCrlf } from './support';

const CARDS = withCrlf(filesIn('__tests__/frameworks/projects/angular'));

function configWith(angularCompilerOptions: object, compilerOptions: object = {}): { 'tsconfig.json': string } {
  const base = JSON.parse(String(CARDS['tsconfig.json']));
  const config = { ...base, compilerOptions: { ...base.compilerOptions, ...compilerOptions }, angularCompilerOptions };
  return { 'tsconfig.json': JSON.stringify(config, null, 2) };
}

const component = (name: string, template: string, members: string, head = '', imports = ''): string =>
  `import { Component, Input } from '@angular/core';\n${head}\n` +
  `@Component({ selector: 'app-${name.toLowerCase()}', standalone: true, imports: [${imports}], ${template} })\n` +
  `export class ${name} {\n  ${members}\n}\n`;

const MODERN = { moduleResolution: 'bundler', rootDir: 'src' };
const COMMON = "import { CommonModule } from '@angular/common';";

describe.each([
  ['angular-14', {}, {}],
  ['angular-17', {}, {}],
  ['angular-21', MODERN, {}],
  ['angular-22', MODERN, { strictTemplates: false }],
])('%s', (tools, settings, lax) => {
  test('templates are evidence, edges and places for edits', () => {
    const project = projectWith(tools, { ...CARDS, ...configWith({ strictTemplates: true }, settings) });
    const { status, summary, projects } = project.report();
    expect({ status, ...summary }).toMatchObject({ status: 0, flagOn: true, filesWithSameJavaScript: 3 });
    expect(projects[0].checker).toContain(tools.replace('angular-', 'Angular '));

    const [card, page] = [project.read('src/card.ts'), project.read('src/page.ts')];
    expect(card).toContain('@Input() user!: User;');
    expect(card).toContain('@Input() badge?: string;');
    expect(card).toContain('@Input() owner?: User | null;');
    expect(card).toContain("@Input() note: string | null = '';");
    expect(card).toContain("@Input() readonly hint: string | null = '';");
    expect(card).toMatch(/ icon\?: [^]* mark\?: [^]* always!: [^]* tip\?: [^]* outer: Tip \| null\)/);
    expect(page).toContain('constructor(private log?: Log)');
    expect(page).toContain("{{ size * users.get('b')!.name.length }}");
    expect(page).toContain('{{ (user$ | async)!.name }}');
    expect(project.read('src/card.html')).toBe(
      String(CARDS['src/card.html']).replace('user.nick', '$&!').replaceAll('user.address', '$&!'),
    );
    expect(ngc(project)).toBe('');
  });

  test('a control of a typed form that starts as null gets the type of what it holds', () => {
    const source = `import { FormBuilder, FormControl, FormGroup, Validators } from '@angular/forms';
interface User { id: string; name: string }
declare const fb: FormBuilder;
declare function save(age: number): void;
export const label = (user: User) => user.id.trim() + user.name.trim();

const whole = fb.group({ id: [null], name: [null] });
export const edit = (user: User) => whole.patchValue(user);
export const read = () => whole.value as User;

const form = fb.group({
  age: [null, Validators.required],
  note: [{ value: null, disabled: true }],
  address: fb.group({ city: [null] }),
  file: [null],
  unused: [null],
});
form.patchValue({ note: 'a' });
form.get('address.city')?.setValue('b');
export const submit = () => [save(form.value.age), form.value.file?.name];

const plain = new FormGroup({ born: new FormControl(null) });
plain.controls.born.setValue(new Date());
const owner = new FormControl(null, Validators.required);
const locked = new FormControl({ value: null, disabled: false });
export const pick = (user: User) => [owner.setValue(user), locked.setValue(true)];
`;
    const project = projectWith(tools, { 'src/form.ts': source, ...configWith({}, settings) });
    expect(project.report()).toMatchObject({ status: 0, summary: { flagOn: true } });
    expect(project.read('src/form.ts')).toBe(
      source
        .replace(/(id|name|city): \[null|\[\{ value: null/g, '$& as string | null')
        .replace('age: [null', '$& as number | null')
        .replace('value.age', '$&!')
        .replace('file: [null', '$& as any')
        .replace('born: new FormControl', '$&<Date | null>')
        .replace('owner = new FormControl', '$&<User | null>')
        .replace('({ value: null', '$& as boolean | null'),
    );
  });

  test('a validator that no longer fits is cast, and a null that is patched in goes to the control', () => {
    const source = `import { AbstractControl, FormBuilder, FormControl, FormGroup, Validators } from '@angular/forms';
declare const fb: FormBuilder;
function even(control: AbstractControl) {
  if (control.value % 2) return { odd: true };
}
const form = fb.group({ size: [2, even], mail: ['', [Validators.required, fb ? Validators.email : null]] });
export const total = () => form.value.size * 2 + form.value.mail.length;
export const untyped: FormGroup = fb.group({ size: [2, [even]] });

declare const login: FormGroup<{ pin: FormControl<number> }>;
export const clear = () => login.patchValue({ pin: null });
`;
    const project = projectWith(tools, { 'src/form.ts': source, ...configWith({}, settings) });
    expect(project.report()).toMatchObject({ status: 0, summary: { flagOn: true } });
    expect(project.read('src/form.ts')).toBe(
      source
        .replace("'@angular/forms';", "$&\nimport type { ValidatorFn } from '@angular/forms';")
        .replace('[2, even', '$& as ValidatorFn')
        .replace(': null]', '$& as ValidatorFn[]')
        .replace(/value\.(size|mail)/g, '$&!')
        .replace('FormControl<number', '$& | null'),
    );
  });

  test('without strictTemplates they are evidence all the same, and get only the edits that ngc asks for', () => {
    const project = projectWith(tools, { ...CARDS, ...configWith(lax, settings) });
    expect(project.report()).toMatchObject({ status: 0, summary: { flagOn: true } });
    expect(project.read('src/card.ts')).toContain('@Input() badge?: string;');
    expect(project.read('src/card.html')).toContain('user.address!.city }}');
    expect(project.read('src/page.ts')).toContain(`[user]="users.get('a')" `);
    expect(ngc(project)).toBe('');
  });

  test('what a variable of a template comes from is given a type, and its uses stay', () => {
    const template = `template: '<b *ngFor="let row of rows">{{ row.id }}</b><i *ngFor="let user of users">{{ user.name }}</i><u *ngIf="picked as it">{{ it.id }}</u>'`;
    const members = 'rows = []; users = []; picked = null; add(user: { name: string }) { this.users.push(user); }';
    const source = component('A', template, members, COMMON, 'CommonModule');
    const project = projectWith(tools, { ...configWith({ strictTemplates: true }, settings), 'src/a.ts': source });
    expect(project.report()).toMatchObject({ status: 0, summary: { flagOn: true } });
    expect(project.read('src/a.ts')).toBe(
      source.replace(
        'rows = []; users = []; picked = null;',
        'rows: any[] = []; users: { name: string }[] = []; picked: any = null;',
      ),
    );
  });

  test('a query for a generic component is optional if that is shown under a condition', () => {
    const list = (name: string, bound: string): string =>
      component(name, "template: ''", '@Input() items: T[] = [];', 'interface Row { id: number }').replace(
        `class ${name}`,
        `$&<T${bound}>`,
      );
    const names = ['Free', 'Bound', 'Always'];
    const project = projectWith(tools, {
      ...configWith({ strictTemplates: true }, settings),
      'src/Free.ts': list('Free', ''),
      'src/Bound.ts': list('Bound', ' extends Row'),
      'src/Always.ts': list('Always', ''),
      'src/a.ts': component(
        'A',
        `template: '<p *ngIf="open"><app-free></app-free><app-bound></app-bound></p><app-always></app-always>'`,
        `open = true; ${names.map((name) => `@ViewChild(${name}) the${name}: ${name}<any>;`).join(' ')}`,
        `${COMMON} import { ViewChild } from '@angular/core';` +
          names.map((name) => `import { ${name} } from './${name}';`).join(' '),
        `CommonModule, ${names}`,
      ),
    });
    expect(project.report()).toMatchObject({ status: 0, summary: { flagOn: true } });
    expect(project.read('src/a.ts')).toMatch(/theFree\?: .* theBound\?: .* theAlways!: /);
  });
});

function withChains(tools: string, settings: object, template: string): ReturnType<typeof projectWith> {
  const members = 'user?: User; sizes?: number[]; count?: () => number;';
  const head = `${COMMON}\ninterface User { age: number; tags?: string[]; find(id: number): User | undefined }`;
  return projectWith(tools, {
    ...configWith({ strictTemplates: true }, settings),
    'src/a.ts': component('A', "templateUrl: './a.html'", members, head, 'CommonModule'),
    'src/a.html': template,
  });
}

test.each([
  ['angular-17', {}],
  ['angular-21', MODERN],
  ['angular-22', MODERN],
])('%s: an optional chain gets a `!` only at the link that needs one', (tools, settings) => {
  const after = [
    '{{ user?.tags!.length > 0 }} {{ user?.tags![0].length }} {{ user?.age! * 2 }} {{ user?.find(1)!.age }}',
    '<b *ngIf="user?.find(2)!.age">{{ sizes?.[0]! + 1 }} {{ count?.()! + 1 }}</b>',
  ].join('\n');
  const project = withChains(tools, settings, after.replaceAll('!', ''));
  expect(project.report()).toMatchObject({ status: 0, summary: { flagOn: true } });
  expect(project.read('src/a.html')).toBe(after);
});

test('a member behind a `?.` is asserted, although what it is read from always has it', () => {
  const members =
    "texts: Locale['texts']; index?: number; load(it: Locale) { this.texts = it.texts; }\n" +
    '  first() { return this.texts.months[0]; }';
  const after = ['0', '1', '2', 'index!'].map((index) => `{{ (texts?.months!)[${index}] }}`).join(' ');
  const template = `template: '${after.replaceAll('!', '')}'`;
  const project = projectWith('angular-17', {
    ...configWith({ strictTemplates: true }),
    'src/month.ts': component('Month', template, members, 'interface Locale { texts: { months: string[] } }'),
  });
  expect(project.report()).toMatchObject({ status: 0, summary: { flagOn: true } });
  expect(project.read('src/month.ts')).toContain(after);
});

test('in Angular 14 a `!` inside an optional chain would make it throw, so the error is left', () => {
  const project = withChains('angular-14', {}, '{{ user?.tags.length }} {{ user?.age * 2 }}');
  expect(project.report()).toMatchObject({ status: 1, remaining: [{ file: 'src/a.html' }] });
  expect(project.read('src/a.html')).toBe('{{ user?.tags.length }} {{ user?.age! * 2 }}');
});

test('from Angular 22, templates are strict by default, `?.` narrows, and a boundary is a condition', async () => {
  const template = [
    '@if (user?.address?.city) { {{ user.address.city.length }} }',
    '{{ $safeNavigationMigration(user?.age!) > 1 }} @boundary { <b #mark>{{ nick!.length }}</b> } @error {}',
  ].join('\n');
  const members = `user?: { age: number; address?: { city?: string } }; nick: string = null; @ViewChild('mark') mark: object;`;
  const project = projectWith('angular-22', {
    ...configWith({}, MODERN),
    'src/a.ts': component('A', "templateUrl: './a.html'", members, "import { ViewChild } from '@angular/core';"),
    'src/a.html': template.replaceAll('!', ''),
  });
  // Only a strict template can be checked in the rounds, which is where the error at `nick` is found.
  expect(await checksFor(project)).toEqual(['all']);
  expect(project.report()).toMatchObject({ status: 0, summary: { flagOn: true } });
  expect(project.read('src/a.html')).toBe(template);
  expect(project.read('src/a.ts')).toContain('mark?: object');
  expect(ngc(project)).toBe('');
});

test('the example migrates with one command, and passes ngc for the application and for its tests', () => {
  const project = projectWith('angular-21', filesIn('examples/angular-rota'));
  const { status, stdout } = project.strictify();
  expect(status).toBe(0);
  expect(stdout).toMatch(/0 after.*\nstrictNullChecks is on\.\n.*as checked by Angular 21/);
  const card = project.read('src/app/shift-card/shift-card.ts');
  expect(card).toContain('@Input({ required: true }) shift!: Shift;');
  expect(card).toContain('@Input() badge?: string | null;');
  expect(ngc(project, 'tsconfig.app.json') + ngc(project, 'tsconfig.spec.json')).toBe('');
});

test('signals, host bindings, and templates that are escaped, shared or put together', () => {
  const user = 'user: { nick?: string } = {};';
  const project = projectWith('angular-21', {
    ...configWith({ strictTemplates: true }, MODERN),
    'src/kid.ts': component(
      'Kid',
      "template: '@if (label() && must) {}', host: { '[title]': 'user.nick.length' }",
      `label = input<string>(''); @Input({ required: true }) must: string; ${user}`,
      "import { input } from '@angular/core';",
    ),
    'src/page.ts': component(
      'Page',
      String.raw`template: '<app-kid [label]="null" must="" [title]="\'a\' + user.nick.length" />{{ sizes(rows) }}'`,
      `${user} rows: { n: number | null }[] = []; sizes = (it: { n: number }[]) => it[0].n * it[1].n * it[2].n;`,
      "import { Kid } from './kid';",
      'Kid',
    ),
    'src/parts.ts': component('Parts', "template: '{{ nick' + '.length }}'", 'nick = new Map<1, string>().get(1);'),
    'src/one.ts': component('One', "templateUrl: './both.html'", user),
    'src/two.ts': component('Two', "templateUrl: './both.html'", user),
    'src/both.html': '{{ user.nick.length }}',
  });
  expect(project.report()).toMatchObject({ status: 0, summary: { flagOn: true } });
  expect(project.read('src/kid.ts')).toMatch(/'user\.nick!\.length'[^]*input<string \| null>.* must!: string/);
  expect(project.read('src/page.ts')).toContain(String.raw`\'a\' + user.nick!.length" />{{ sizes($any(rows)) }}`);
  expect(project.read('src/parts.ts')).toContain('.get(1)!;');
  expect(project.read('src/both.html')).toBe('{{ user.nick!.length }}');
  expect(ngc(project)).toBe('');
});

test('a component that tests import without its module gets no assertion for their sake', () => {
  const heir = (rest: object) => JSON.stringify({ extends: './tsconfig.json', include: [], ...rest });
  const project = projectWith('angular-14', {
    ...configWith({ strictTemplates: true }),
    'tsconfig.spec.json': heir({ files: ['src/a.spec.ts'], compilerOptions: { noImplicitReturns: true } }),
    'src/a.spec.ts': "export { A } from './a';\n",
    'src/a.ts': component(
      'A',
      `template: '<app-a *ngIf="nick" [(size)]="user.size">{{ nick.length }}</app-a>'`,
      'nick: string = null; user: { size?: number } = {}; @Input() size = 0; @Output() sizeChange = new EventEmitter();',
      "import { EventEmitter, Output } from '@angular/core';",
    ).replace('standalone: true, imports: [], ', ''),
    'src/module.ts':
      "import { CommonModule } from '@angular/common';\nimport { NgModule } from '@angular/core';\n" +
      "import { A } from './a';\n@NgModule({ declarations: [A], imports: [CommonModule] })\nexport class Module {}\n",
  });
  expect(project.report()).toMatchObject({ status: 0, summary: { flagOn: true } });
  // In this version a `!` would also break the two-way binding.
  expect(project.read('src/a.ts')).not.toContain('!');
  expect(ngc(project)).toBe('');
});

test('where no edit keeps the output, the flow is cut elsewhere, or else the error is left and the flag off', () => {
  const greeting = "private names = new Map<string, string>();\n  get name() { return this.names.get('a'); }";
  const project = projectWith('angular-17', {
    ...configWith({ strictTemplates: true }),
    'src/cut.ts': component('Cut', "template: '<p i18n>{{ name.length }}</p>'", greeting),
    'src/left.ts': component('Left', "templateUrl: './left.html'", 'user: { nick?: string } = {};'),
    'src/left.html': '<p i18n>\n  {{ user.nick.length }}</p>',
  });
  const { status, summary, remaining } = project.report();
  expect({ status, flagOn: summary.flagOn }).toEqual({ status: 1, flagOn: false });
  expect(project.read('src/cut.ts')).toMatch(/\{\{ name\.length }}[^]*get\('a'\)!/);
  expect(remaining).toMatchObject([
    { file: 'src/left.html', line: 2, why: expect.stringContaining('compiled template') },
  ]);
  expect(project.read('src/left.html')).not.toContain('!');
});

test.each([true, false])('a tag inside a message takes no `!`, with legacy ids %s', (hasLegacyIds) => {
  const template = `<a i18n [title]="tip.trim()">Alerts <b *ngIf="count > 0">{{ count > 9 }}</b></a>
<i *ngIf="count" i18n [title]="tip.trim()">New</i>`;
  const project = projectWith('angular-17', {
    ...configWith({ fullTemplateTypeCheck: true, enableI18nLegacyMessageIdFormat: hasLegacyIds }),
    'src/tabs.ts': component(
      'Tabs',
      "templateUrl: './tabs.html'",
      'tip?: string;\n  count: number;',
      COMMON,
      'CommonModule',
    ),
    'src/tabs.html': template,
  });
  expect(project.report()).toMatchObject({ status: 0, summary: { flagOn: true } });
  expect(project.read('src/tabs.ts')).toContain('count!: number');
  expect(project.read('src/tabs.html')).toBe(template.replaceAll('tip.', 'tip!.'));
  expect(ngc(project)).toBe('');
});

test('a nullable event of a generic type is asserted, since a template has no casts', () => {
  const head = "import { EventEmitter, Output } from '@angular/core';";
  const members =
    '@Input() value: T; @Output() picked = new EventEmitter<T | null>(); seen = new Set<T>();\n' +
    '  count(test: (it: T) => boolean) { return [...this.seen].filter(test); }';
  const template = `template: '<app-list [value]="value" (picked)="seen.add($event)" />'`;
  const project = projectWith('angular-17', {
    ...configWith({ strictTemplates: true }),
    'src/list.ts': component('List', template, members, head).replace('class List', 'class List<T>'),
  });
  expect(project.report()).toMatchObject({ status: 0, summary: { flagOn: true } });
  expect(project.read('src/list.ts')).toContain('seen.add($event!)');
});

test('an `unknown` whose `toString` a template calls is asserted', () => {
  const project = projectWith('angular-17', {
    ...configWith({ strictTemplates: true }),
    'src/choice.ts': component(
      'Choice',
      "template: '{{ choice.value.toString() }}'",
      'choice = { value: 1 as unknown };',
    ),
  });
  expect(project.report()).toMatchObject({ status: 0, summary: { flagOn: true } });
  expect(project.read('src/choice.ts')).toContain('choice.value!.toString()');
});

test('what stands before a `?.` gets `$any` where the flag gives it a type without that member', () => {
  const members = 'rows: string[] = []; ready = true;';
  const project = projectWith('angular-17', {
    ...configWith({ strictTemplates: true }),
    'src/rows.ts': component('Rows', "template: '{{ (ready && rows)?.length }}'", members),
  });
  expect(project.report()).toMatchObject({ status: 0, summary: { flagOn: true } });
  expect(project.read('src/rows.ts')).toContain('($any(ready && rows))?.length');
});

test('an error that predates the flag is left alone in a template, and in a script whose template has none', () => {
  const members = "size: number = 'wide'; nick: string = null;";
  const project = projectWith('angular-17', {
    ...configWith({ strictTemplates: true }),
    'src/a.ts': component('A', "template: '{{ size.unit }}'", members),
    'src/b.ts': component('B', "template: '{{ size }}'", members),
  });
  expect(project.strictify().stdout).toMatch(
    /^2 strict null errors before, 0 after: 2 edits[^]*: 3 errors with the flag off/,
  );
});

test('edits to many components cost one check by Angular', async () => {
  const files = Array.from({ length: 24 }, (_, index) => [
    `src/c${index}.ts`,
    component(`C${index}`, "template: '{{ nick.length }}'", 'nick: string = null;'),
  ]);
  const project = projectWith('angular-17', { ...configWith({ strictTemplates: true }), ...Object.fromEntries(files) });
  expect(await checksFor(project)).toEqual(['all']);
});

test('a step takes a component together with its template, and `plan`, `check` and `why` know both', () => {
  const members = 'user: { nick?: string } = {};';
  const project = projectWith('angular-17', {
    ...configWith({ strictTemplates: true }),
    'src/one/a.ts': component('A', "templateUrl: '../a.html'", members),
    'src/a.html': '{{ user.nick.length }}\n',
    'src/two/b.ts': component('B', "template: '{{ user.nick.length }}'", members),
  });
  expect(planOf(project, '--max-errors=1').steps).toMatchObject([{ errors: 1 }, { errors: 1 }]);
  expect(project.strictify('why', 'src/a.html:1').stdout).toContain('`user.nick` may be undefined');
  expect(project.report('src/one').files.map(({ file }) => file)).toEqual(['src/a.html', RECORD]);
  expect(project.report('check').status).toBe(0);
  project.write({ 'src/a.html': '\n{{ user.nick.length }}\n' });
  expect(project.report('check')).toMatchObject({ status: 1, remaining: [{ file: 'src/a.html', line: 2 }] });
});
