// What the wording of the compiler's errors tells.
const MISMATCH = /^(?:Type|Argument of type) '(.*)' is not assignable to (?:parameter of )?type '(.*)'\./;
const withoutNulls = (type: string): string => type.replace(/(^| \| )(null|undefined)(?= \| |$)/g, '');

/** Whether the two types of a mismatch are spelled alike but for their nulls, or the value is nothing but a null. */
export function isAboutNullAlone(message: string): boolean {
  const [, given, wanted] = MISMATCH.exec(message) ?? [];
  return given !== undefined && given !== wanted && ['', withoutNulls(wanted)].includes(withoutNulls(given));
}

/** The first line, less the nulls that the flag adds to its types. */
export const gistOf = (message: string): string => message.split('\n')[0].replace(/ \| (null|undefined)\b/g, '');
