import fs from 'node:fs';
import { expect, test } from 'vitest';
import { planOf } from '../support/steps';
import { checksFor, filesIn, projectWith, vueTsc, withCrlf } from './support';

const FORMS = withCrlf(filesIn('__tests__/frameworks/projects/vue'));
const CONFIG = { 'tsconfig.json': FORMS['tsconfig.json'] };

const sfc = (script: string, template: string): string =>
  `<script setup lang="ts">\n${script}\n</script>\n\n<template>\n  ${template}\n</template>\n`;

test.each(['vue-tsc-2', 'vue-tsc-3'])('%s: scripts and templates are migrated as one flow', (tools) => {
  const project = projectWith(tools, FORMS);
  const { status, summary, fixes } = project.report();
  expect({ status, ...summary }).toMatchObject({ status: 0, flagOn: true, componentsWithOtherPropChecks: 2 });
  expect(fs.existsSync(project.path('node_modules/.vue-global-types'))).toBe(false);
  expect(JSON.stringify(fixes)).not.toContain('__VLS');

  const page = project.read('src/Page.vue');
  expect(page).toContain('ref<string | null>(null)');
  expect(page).toContain('@mouseleave="hovered = null">é {{ hovered?.length }} {{ user.tags!.length }}</p>\r\n');
  expect(page).toContain(':nick="nick!" />');
  expect(page).toContain('sizeOf({ nick: nick! })');
  expect(project.read('src/Field.vue')).toMatch(
    /defineModel<string \| null[^]*\[name: string \| null][^]*Ref<string \| null> = ref\(null\)\r/,
  );
  expect(project.read('src/Options.vue')).toContain('draft: null as string | null })');
  // A boolean prop that admits null is compiled otherwise, so the null is stopped above it.
  expect(project.read('src/types.ts')).toContain('  isOn: boolean\r\n  label: string | null\r\n');
  expect(page).toContain(':is-on="flags.a!" :label="null"');
  // Without lang="ts" there is no `!`.
  expect(project.read('src/Bare.vue')).toContain('    <!-- @vue-expect-error strictify: TS2322 -->\r\n    <a :href');
  expect(vueTsc(project)).toBe('');
  expect(project.report()).toMatchObject({ status: 0, files: [] });
});

const EARLY_RETURN = `<template>
  <p v-if="title">{{ title }}</p>
  <p v-else-if="isLong">…</p>
</template>
<script lang="ts">
import { defineComponent, ref } from 'vue'
export default defineComponent({
  props: { title: String },
  setup(props) {
    if (props.title === '') return
    return { isLong: ref(true) }
  },
})
</script>
`;

test.each(['vue-tsc-2', 'vue-tsc-3'])('%s: a `setup` that can end early keeps its bindings', (tools) => {
  const project = projectWith(tools, { ...CONFIG, 'src/Cell.vue': EARLY_RETURN });
  expect(project.report()).toMatchObject({ status: 0, summary: { flagOn: true } });
  expect(project.read('src/Cell.vue')).toBe(EARLY_RETURN.replace('setup(props)', 'setup(props): any'));
});

test('a comment that does not silence its error is not written', () => {
  const project = projectWith('vue-tsc-2', {
    ...CONFIG,
    'src/Cell.vue': EARLY_RETURN,
    'src/a.ts': 'export let a: 1 = null;',
  });
  expect(project.report('--only', 'expect-error')).toMatchObject({ status: 1, remaining: [{ line: 3 }] });
  expect(project.read('src/a.ts')).toContain('@ts-ignore');
  expect(project.read('src/Cell.vue')).toBe(EARLY_RETURN);
});

test('a ref to a component is `any` where a member is called that its type lacks', () => {
  const project = projectWith('vue-tsc-3', {
    ...CONFIG,
    'src/Menu.vue': sfc('defineProps({ label: String })', '<ul />'),
    'src/Bar.vue': sfc(
      "import { ref } from 'vue'\nimport Menu from './Menu.vue'\nconst menu = ref(null)\nconst move = () => menu.value?.place()",
      '<Menu ref="menu" @click="move" />',
    ),
  });
  expect(project.report()).toMatchObject({ status: 0, fixes: [{ transform: 'annotate-type' }] });
  expect(project.read('src/Bar.vue')).toContain('const menu = ref<any>(null)');
});

test.each(['vue-tsc-2', 'vue-tsc-3'])('%s: the list of a `v-for` is given a type, and its uses stay', (tools) => {
  const source = sfc(
    "import { reactive, ref } from 'vue'\nconst rows = ref([])\nconst state = reactive({ users: [] })\n" +
      'const add = (user: { name: string }) => state.users.push(user)',
    '<b v-for="row in rows">{{ row.id }}</b><i v-for="{ name } in state.users">{{ name }}</i>',
  );
  const project = projectWith(tools, { ...CONFIG, 'src/List.vue': source });
  expect(project.report()).toMatchObject({ status: 0, summary: { flagOn: true } });
  expect(project.read('src/List.vue')).toBe(
    source.replace('ref([])', 'ref<any[]>([])').replace('users: []', '$& as { name: string }[]'),
  );
});

test.each(['vue-tsc-2', 'vue-tsc-3'])('%s: a prop that is declared by its constructor admits a null', (tools) => {
  const page = sfc(
    "import Bare from './Bare.vue'\nimport Card from './Card.vue'\nimport Old from './Old.vue'\n" +
      'defineProps<{ text: string | null }>()',
    '<Bare :size="text" :need="text" /><Card :label="text" :user="null" /><Old :label="text" />',
  );
  const project = projectWith(tools, {
    ...CONFIG,
    'src/user.ts': 'export interface User { name: string }\n',
    'src/Page.vue': page,
    'src/Bare.vue': sfc('defineProps({ size: [String, Number], need: { type: String, required: true } })', '<b />'),
    'src/Card.vue': sfc(
      "import type { User } from './user'\ndefineProps({\n  label: String,\n  user: Object as () => User,\n" +
        '  tip: { type: String, default: null },\n  hint: { type: String, default: null },\n})',
      '<b v-if="tip">{{ tip.length }} {{ hint.length }}</b>',
    ),
    'src/Old.vue':
      '<script lang="ts">\nimport { defineComponent, type PropType } from "vue"\n' +
      'export default defineComponent({ props: { label: { type: String as PropType<string> } } })\n</script>\n',
  });
  const { status, fixes } = project.report();
  expect(status).toBe(0);
  expect(project.read('src/Page.vue')).toBe(page.replace(':need="text', '$&!'));
  expect(project.read('src/Bare.vue')).toContain("[String, Number] as import('vue').PropType<string | number | null>,");
  expect(project.read('src/Old.vue')).toContain('String as PropType<string | null> }');
  expect(project.read('src/Card.vue')).toContain(
    '  label: String as PropType<string | null>,\n  user: Object as () => User | null,\n' +
      '  tip: { type: String as PropType<string | null>, default: null },\n  hint: { type: String, default: null },\n',
  );
  expect(fixes.map(({ reason }) => reason)).toContainEqual(expect.stringMatching(/^`user` can be null/));
  expect(vueTsc(project)).toBe('');
});

test.each(['vue-tsc-2', 'vue-tsc-3'])('%s: a null reaches models, events and writable computeds', (tools) => {
  const page = sfc(
    "import Field from './Field.vue'\nimport { ref } from 'vue'\nconst text = ref<string | null>(null)",
    '<Field v-model="text" v-model:last-name="text" />',
  );
  const field = sfc(
    "import { computed } from 'vue'\nconst model = defineModel<string>()\ndefineModel<string>('last-name')\n" +
      "const emit = defineEmits<{ (e: 'open', id: number): void; (e: 'pick', id: string): void; (e: 'drop', id: string): void }>()\n" +
      "emit('pick', null)\nconst draft = computed<string>({ get: () => null, set: () => {} })",
    `<b v-if="model" @click="$emit('drop', null)">{{ draft }}</b>`,
  );
  const project = projectWith(tools, { ...CONFIG, 'src/Page.vue': page, 'src/Field.vue': field });
  expect(project.report()).toMatchObject({ status: 0, summary: { flagOn: true } });
  expect(project.read('src/Page.vue')).toBe(page);
  expect(project.read('src/Field.vue')).toBe(field.replaceAll('string', '$& | null'));
});

test('a fix that changes the output is refused, through any number of imports, at the price of one more check', async () => {
  const toggle = sfc("import type { Props } from './props'\ndefineProps<Props>()", '<b v-if="isOn" />');
  const page = sfc(
    "import One from './One.vue'\ndefineProps<{ flags: { a: boolean | null } }>()",
    '<One :is-on="flags.a" />',
  );
  const project = projectWith('vue-tsc-3', {
    ...CONFIG,
    'src/base.ts': 'export interface Base { isOn: boolean }\n',
    'src/props.ts': "import type { Base } from './base'\nexport interface Props extends Base {}\n",
    'src/One.vue': toggle,
    'src/Page.vue': page,
  });
  expect(await checksFor(project)).toEqual(['all', 'all']);
  expect(project.report().files.map(({ file }) => file)).toEqual(['src/Page.vue', 'tsconfig.json']);
  expect(project.read('src/Page.vue')).toBe(page.replace('flags.a', '$&!'));
});

test('the example migrates with one command, and passes vue-tsc', () => {
  const project = projectWith('vue-tsc-3', filesIn('examples/vue-pantry'));
  const { status, stdout } = project.strictify();
  expect(status).toBe(0);
  expect(stdout).toMatch(/0 after.*\nstrictNullChecks is on\.\n.*as checked by vue-tsc 3/);
  expect(project.read('src/components/JarDetails.vue')).toContain('defineProps<{ jar: Jar | null }>()');
  expect(vueTsc(project, '--build')).toBe('');
});

test('a step leaves marks in a script and a template, and the next takes them out byte for byte', () => {
  const parent = sfc(
    "import Child from '../child/Child.vue'\nimport { show } from '../child/show'\nshow(null)",
    '<div>\n    <Child :name="null" />\n  </div>',
  );
  const project = projectWith('vue-tsc-3', {
    ...CONFIG,
    'src/parent/Parent.vue': parent,
    'src/child/Child.vue': sfc('defineProps<{ name: string }>()', '<b v-if="name">{{ name }}</b>'),
    'src/child/show.ts': 'export const show = (name: string) => name ?? 1\n',
  });
  expect(planOf(project).steps.map(({ paths }) => paths)).toEqual([['src/child', 'src/parent']]);
  expect(project.report('src/parent')).toMatchObject({ status: 0, summary: { flagOn: false } });
  expect(project.read('src/parent/Parent.vue')).toMatch(/@ts-ignore strictify[^]*<!-- @vue-ignore strictify/);
  expect(project.report('check').summary).toMatchObject({ filesChecked: 1, errorsAfter: 0 });
  expect(project.report('src/child')).toMatchObject({ status: 0, summary: { flagOn: true } });
  expect(project.read('src/parent/Parent.vue')).toBe(parent);
});

test.each(['vue-tsc-2', 'vue-tsc-3'])('%s: a template ref gets the type of its tag, where that compiles', (tools) => {
  const page = sfc(
    "import { ref } from 'vue'\nimport DatePicker from './DatePicker.vue'\n" +
      'const box = ref(null)\nconst picker = ref(null)\nconst rows = ref(null)\nconst faded = ref(null)\n' +
      'const measure = () => [box.value.offsetWidth, picker.value?.open(), rows.value[0]]\n' +
      'function fade() {\n  const { style } = faded.value\n  style.opacity = 0\n}',
    '<div ref="box"><date-picker ref="picker" /><p v-for="n in 3" ref="rows" /><b ref="faded" /></div>',
  );
  const project = projectWith(tools, {
    ...CONFIG,
    'src/Page.vue': page,
    'src/DatePicker.vue': sfc('defineExpose({ open: () => true })', '<b />'),
  });
  expect(project.report()).toMatchObject({ status: 0, summary: { flagOn: true } });
  expect(project.read('src/Page.vue')).toBe(
    page
      .replace('box = ref', '$&<HTMLDivElement | null>')
      .replace('box.value', '$&!')
      .replace('picker = ref', '$&<InstanceType<typeof DatePicker> | null>')
      .replace(/(rows|faded) = ref/g, '$&<any>'),
  );
});

test.each(['vue-tsc-2', 'vue-tsc-3'])('%s: a null reaches injection keys, and a style is cast', (tools) => {
  const page = sfc(
    "import { computed, provide, ref } from 'vue'\nimport { TITLE } from './keys'\n" +
      'const title = ref<string>(null)\nprovide(TITLE, title)\n' +
      "const style = computed(() => ({ width: title.value ? '1px' : null }))",
    '<b class="title" :style="style" />',
  );
  const keys =
    "import type { InjectionKey, Ref } from 'vue'\nexport const TITLE: InjectionKey<Ref<string>> = Symbol()\n";
  const project = projectWith(tools, { ...CONFIG, 'src/Page.vue': page, 'src/keys.ts': keys });
  expect(project.report()).toMatchObject({ status: 0, summary: { flagOn: true } });
  expect(project.read('src/keys.ts')).toBe(keys.replace('Ref<string', '$& | null'));
  expect(project.read('src/Page.vue')).toMatch(
    /provide\(TITLE, title\)[^]*\n {2}<b class="title" :style="style as CSSProperties"/,
  );
  expect(project.read('src/Page.vue')).not.toMatch(/strictify:|null!/);
});

test.each(['vue-tsc-2', 'vue-tsc-3'])('%s: a cast in a template has no type literal', (tools) => {
  const page = sfc(
    "import { ref } from 'vue'\nconst width = ref(0)",
    `<b :style="width && { maxWidth: width + 'px' }" />`,
  );
  const project = projectWith(tools, { ...CONFIG, 'src/Page.vue': page });
  expect(project.report()).toMatchObject({ status: 0, summary: { flagOn: true } });
  expect(project.read('src/Page.vue')).toContain(`:style="(width && { maxWidth: width + 'px' }) as StyleValue"`);
});

test.each(['vue-tsc-2', 'vue-tsc-3'])('%s: an error that predates the flag stays, below global components', (tools) => {
  const page = sfc(
    'const title: string = null\nconst log = (event: Event) => event',
    `<RouterLink />\n  <RouterView />\n  <b @click="log('first')" />`,
  );
  const project = projectWith(tools, { ...CONFIG, 'src/Page.vue': page });
  expect(project.report()).toMatchObject({ status: 0, summary: { errorsBefore: 1, looseErrors: 1, flagOn: true } });
  expect(project.read('src/Page.vue')).toBe(page.replace('title: string', '$& | null'));
});

test('a prop that is read through `toRefs` keeps its options', () => {
  const source = `import { defineComponent, toRefs, type PropType } from 'vue'
export default defineComponent({
  props: { user: { type: Object as PropType<Date>, required: true } },
  setup(props) {
    toRefs(props).user.value = null
  },
})
`;
  const project = projectWith('vue-tsc-3', { ...CONFIG, 'src/card.ts': source });
  expect(project.report()).toMatchObject({ status: 0, summary: { flagOn: true } });
  expect(project.read('src/card.ts')).toBe(source.replace('PropType<Date', '$& | null'));
});

test('a component in JavaScript has its type without allowJs, and a script has none', () => {
  const page = sfc(
    "import { ref } from 'vue'\nimport Old from './Old.vue'\nimport { find } from './find'\n" +
      'const old = ref<InstanceType<typeof Old>>(null)\nconst length = find().length',
    '<Old ref="old" />',
  );
  const config = JSON.parse(CONFIG['tsconfig.json']);
  Object.assign(config.compilerOptions, { allowJs: false, noImplicitAny: false });
  const project = projectWith('vue-tsc-3', {
    'tsconfig.json': JSON.stringify(config),
    'src/Page.vue': page,
    'src/Old.vue': '<script>\nexport default { props: { id: String } }\n</script>\n',
    'src/find.js': "export const find = () => (Math.random() ? 'a' : null)\n",
  });
  expect(project.report()).toMatchObject({ status: 0, summary: { flagOn: true } });
  expect(project.read('src/Page.vue')).toBe(page.replace('typeof Old>', '$& | null'));
});

test('a member keeps its declaration when `reactive` takes its ref off, or `toRefs` puts one on', () => {
  const source = `import { reactive, ref, toRef, toRefs } from 'vue'
interface Draft { title: string; note: string; kept: string }
const { found, rows } = toRefs(reactive({ found: null, rows: [] }))
export const load = (day: Date) => [(found.value = day), rows.value.push(day)]
export function clear(draft: Draft) {
  toRefs(draft).title.value = null
  toRef(draft, 'note').value = null
}
const owner = ref<string>('me')
const picked = ref(null)
const store = reactive({ owner, picked })
export const pick = (id: number) => [(store.owner = null), (store.picked = id)]
`;
  const project = projectWith('vue-tsc-3', { ...CONFIG, 'src/store.ts': source });
  expect(project.report()).toMatchObject({ status: 0, summary: { flagOn: true } });
  expect(project.read('src/store.ts')).toBe(
    source
      .replace(/title: string|note: string|ref<string/g, '$& | null')
      .replace('found: null', '$& as Date | null')
      .replace('rows: []', '$& as Date[]')
      .replace('picked = ref', '$&<number | null>'),
  );
});
