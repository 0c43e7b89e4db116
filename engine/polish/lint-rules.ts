// What is known of lint rules, by their names without the plugin's. From the docs of ESLint and typescript-eslint.
import type { Edit } from '../../transforms/fix';
import type { Linted, Problem } from './linter-process';

/** Their fixes only spell a type, an import or a comment another way. */
const SPELLING = new Set([
  'array-type',
  'consistent-generic-constructors',
  'consistent-indexed-object-style',
  'consistent-type-assertions',
  'consistent-type-imports',
  'consistent-type-specifier-style',
  'member-delimiter-style',
  'no-duplicate-type-constituents',
  'no-import-type-side-effects',
  'non-nullable-type-assertion-style',
  'object-curly-spacing',
  'quotes',
  'semi',
  'sort-type-constituents',
  'sort-union-types',
]);

const BULK = "ESLint's bulk suppressions (`eslint --suppress-rule RULE`, from 9.24)";
const ASSERTIONS = `Pass --guards=all to write checks in place of \`!\`, or accept these with ${BULK}.`;
const LAYOUT = 'Pass --format, or run `eslint --fix`.';

const CURES: Record<string, string> = {
  'no-non-null-assertion': ASSERTIONS,
  'no-non-null-asserted-optional-chain': ASSERTIONS,
  'no-non-null-asserted-nullish-coalescing': ASSERTIONS,
  'no-confusing-non-null-assertion': ASSERTIONS,
  'prefer-nullish-coalescing': 'Pass --nullish, or --nullish=all, to write `??`.',
  'ban-ts-comment': `Fix the error under the comment, or accept it with ${BULK}. A step's \`@ts-ignore\` goes with the last step.`,
  'prefer-ts-expect-error':
    "A step's `@ts-ignore` goes with the last step. Until then, `@ts-expect-error` would break the build.",
  'no-explicit-any': 'Nothing in the program tells this type. Write it in place of `any`.',
  'no-unnecessary-condition': `With the flag on, this rule sees tests that the types rule out. Remove them, or use ${BULK}.`,
  'no-unnecessary-type-assertion':
    'Once the flag is on, run `strictify tidy`. Until then, the rule cannot see the null.',
  'max-len': 'Pass --format, or break the line.',
  prettier: LAYOUT,
  indent: LAYOUT,
};

const nameOf = (rule: string): string => rule.slice(rule.lastIndexOf('/') + 1);

export function cureFor(rule: string, isFixable: boolean): string {
  const general = isFixable
    ? 'Run `eslint --fix`, and review what it changes.'
    : `Mend these by hand, or accept them with ${BULK}.`;
  return (CURES[nameOf(rule)] ?? general).replace('RULE', rule);
}

/** The edit that satisfies the rule, where that is only a choice between spellings. */
export function respelling(
  { ruleId, fix, line = 0 }: Problem,
  { commentRule }: Linted,
  text: string,
): Edit | undefined {
  const name = nameOf(ruleId ?? '');
  if (name === 'ban-ts-comment') return commentRule && rewordedSuppression(line, commentRule, text);
  return fix && SPELLING.has(name)
    ? { start: fix.range[0], end: fix.range[1], where: 'instead', text: fix.text }
    : undefined;
}

/** The marks of a step keep their wording, by which a later step knows them. */
function rewordedSuppression(line: number, options: Record<string, unknown>, text: string): Edit | undefined {
  const lines = text.split(/(?<=\n)/);
  const own = /@ts-expect-error strictify: (TS\d+)/.exec(lines[line - 1] ?? '');
  if (!own) return undefined;
  const reason = 'strictify found no fix in the types alone';
  const descriptions = [
    `strictify: ${own[1]}`,
    `strictify: ${own[1]} has no fix in the types alone`,
    `${own[1]}: ${reason}`,
    `${own[1]} because ${reason}`,
  ];
  const forms = [' ', ': ', ' -- ', ' - '].flatMap((separator) => descriptions.map((it) => separator + it));
  const [wording] = ['ts-expect-error', 'ts-ignore'].flatMap((directive) => {
    const setting = options[directive] ?? (directive === 'ts-ignore' || 'allow-with-description');
    const format = new RegExp((setting as { descriptionFormat?: string }).descriptionFormat ?? '');
    const isAllowed = (form: string): boolean =>
      setting === false ||
      (setting !== true && format.test(form) && form.trim().length >= Number(options.minimumDescriptionLength ?? 3));
    return [...forms, `(${own[1]}): ${reason}`].filter(isAllowed).map((form) => `@${directive}${form}`);
  });
  const start = lines.slice(0, line - 1).join('').length + own.index;
  return wording ? { start, end: start + own[0].length, where: 'instead', text: wording } : undefined;
}
