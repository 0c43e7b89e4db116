// A typed form takes the type of each control from its first value, through types that the tracer does not evaluate.
import { ts } from 'ts-morph';
import {
  initializerOf,
  isCall,
  isPlaceholderValue,
  lastNameOf,
  literalNull,
  nameOf,
  symbolAt,
  textOf,
  type Call,
} from '../language/syntax';
import { signatureCalledBy } from './callee';
import { inferred, written, type Place } from './place';

const isOfForms = (node: ts.Node | undefined): boolean => !!node?.getSourceFile().fileName.includes('/@angular/forms/');

/** Whether it is `AbstractControl` or an heir. */
export const isControl = (symbol: ts.Symbol | undefined): boolean =>
  !!symbol && /^(Abstract|Form)Control$/.test(symbol.name) && isOfForms(symbol.declarations?.[0]);

/** The placeholder that a member of `group({ … })` or `new FormGroup({ … })` starts as, which is the type of its value. */
export function seedOfControl(member: ts.Node, checker: ts.TypeChecker): Place | undefined {
  if (!ts.isPropertyAssignment(member)) return undefined;
  const group = groupMadeFrom(member);
  const seed = group && seedIn(member.initializer);
  if (!seed || !isOfForms(signatureCalledBy(group, checker))) return undefined;
  return !isCall(member.initializer) || isOfForms(signatureCalledBy(member.initializer, checker)) ? seed : undefined;
}

/** The call that may make a group, and infer a control's type, from the member. `patchValue` takes the same shape. */
function groupMadeFrom({ parent }: ts.PropertyAssignment): Call | undefined {
  const call = parent.parent;
  if (!isCall(call) || call.typeArguments || call.arguments?.[0] !== parent) return undefined;
  return ts.isNewExpression(call) || /^(group|record)$/.test(textOf(lastNameOf(call.expression)) ?? '')
    ? call
    : undefined;
}

/** Whether it is the `['', validators]` of a member of `group({ … })`, in a form whose type is kept. */
export function isControlConfig({ parent, elements }: ts.ArrayLiteralExpression, checker: ts.TypeChecker): boolean {
  const group = elements.length > 1 && ts.isPropertyAssignment(parent) && groupMadeFrom(parent);
  if (!group || !isOfForms(signatureCalledBy(group, checker))) return false;
  const expected = checker.getContextualType(group)?.getNonNullableType();
  return !expected || !/^(any|\w*FormGroup(<any>)?)$/.test(checker.typeToString(expected));
}

/** The `string` of a member that is written `name: FormControl<string>`. */
export function valueOfWrittenControl(member: ts.Node, checker: ts.TypeChecker): Place | undefined {
  const type = ts.isPropertySignature(member) ? member.type : undefined;
  const value = type && ts.isTypeReferenceNode(type) && type.typeArguments?.[0];
  return value && isControl(symbolAt(type.typeName, checker)) ? written(value) : undefined;
}

/** The same for a control that `new` makes from `{ value: null, disabled }`, where the argument is not the value. */
export const seedBehind = (control: ts.Node, checker: ts.TypeChecker): Place | undefined =>
  ts.isNewExpression(control) ? nullIn(valueBoxedIn(control.arguments?.[0])) : seedOfControl(control, checker);

/** In `null`, `[null, validator]`, `{ value: null, disabled }` or `new FormControl(null)`. */
function seedIn(config: ts.Expression): Place | undefined {
  const isMade = isCall(config) && !config.typeArguments && /[cC]ontrol$/.test(config.expression.getText());
  const state = isMade ? config.arguments?.[0] : ts.isArrayLiteralExpression(config) ? config.elements[0] : config;
  if (isMade && state && isPlaceholderValue(state)) return { role: 'argument', node: state };
  return nullIn(valueBoxedIn(state) ?? state);
}

function valueBoxedIn(state: ts.Expression | undefined): ts.Expression | undefined {
  const members = state && ts.isObjectLiteralExpression(state) ? [...state.properties] : [];
  const value = members.some((it) => nameOf(it) === 'disabled') && members.find((it) => nameOf(it) === 'value');
  return value ? initializerOf(value) : undefined;
}

const nullIn = (value: ts.Expression | undefined): Place | undefined =>
  value && literalNull(value) ? inferred(ts.isPropertyAssignment(value.parent) ? value.parent : value) : undefined;

/** The member of a group that `form.get('address.city')` names. */
export function controlNamedBy(call: ts.CallExpression, checker: ts.TypeChecker): ts.Node | undefined {
  const [path] = call.arguments;
  const { expression: callee } = call;
  if (!path || !ts.isStringLiteralLike(path) || !ts.isPropertyAccessExpression(callee)) return undefined;
  if (textOf(callee.name) !== 'get' || !isOfForms(signatureCalledBy(call, checker))) return undefined;
  let type: ts.Type | undefined = checker.getTypeAtLocation(callee.expression);
  let member: ts.Symbol | undefined;
  for (const name of path.text.split('.').flatMap((step) => ['controls', step])) {
    member = type?.getNonNullableType().getProperty(name);
    type = member && checker.getTypeOfSymbol(member);
  }
  return member?.declarations?.[0];
}
