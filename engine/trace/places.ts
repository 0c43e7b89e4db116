import { ts } from 'ts-morph';
import { entryOf } from '../base/memoized';
import { valuesOf } from '../language/nulls';
import {
  hasModifier,
  initializerOf,
  isAccess,
  isFunctionLiteral,
  isMissingSeed,
  isPlaceholderValue,
  parametersOf,
  returnsOf,
  setterTypeOf,
  symbolAt,
  textOf,
  typeBranchesOf,
} from '../language/syntax';
import { controlNamedBy, isControl, seedBehind, seedOfControl, valueOfWrittenControl } from './angular-forms';
import { signalInputAt } from './angular-templates';
import { signatureCalledBy } from './callee';
import { inferredByNew, standsFor, typeArgumentAt } from './generics';
import { onlyOptionOf } from './options';
import { inferred, written, type Place } from './place';
import { holdsSchema } from './schemas';
import { findTargets } from './targets';
import { spelledAs } from './unions';
import { heldByRef, refMadeBy, rewrappedMember } from './vue-members';
import { variableReadBy } from './vue-templates';
import { propTypesOf } from './vue-types';

const ARRAY_LIKE = new Set(['Array', 'ReadonlyArray', 'ArrayLike', 'ConcatArray', 'Iterable', 'Set', 'ReadonlySet']);
const PROMISE_LIKE = new Set(['Promise', 'PromiseLike']);
/** Recursive aliases and wide hierarchies have no useful end. */
const MAX_VIEWS = 48;
const MAX_ORIGINS = 8;

const referenceName = (node: ts.Node): string | undefined =>
  ts.isTypeReferenceNode(node) && ts.isIdentifier(node.typeName) ? node.typeName.text : undefined;

/** Follows expressions and types back to the places that declare them. */
export class Places {
  private readonly values = new Map<ts.Node, Place>();
  private readonly origins = new Map<ts.Node, Place[]>();
  private readonly symbols = new Map<ts.Node, ts.Symbol | undefined>();
  private readonly named = new Map<ts.Symbol | undefined, Place[]>();
  private readonly targets = new Map<ts.Node, Place[]>();

  constructor(
    readonly checker: ts.TypeChecker,
    /** Before TypeScript 5.1, a getter cannot be given a wider type than its setter takes. */
    private readonly sharesAccessorTypes: boolean,
    private readonly hasVue: boolean,
  ) {}

  value(node: ts.Node): Place {
    return entryOf(this.values, node, () => ({ role: 'value', node }));
  }

  /** The places that give the expression its type. */
  of(expression: ts.Node): Place[] {
    return remembered(this.origins, expression, () => this.findOrigins(expression).slice(0, MAX_ORIGINS));
  }

  /** The places in which the expression's value is stored. */
  targetsOf(expression: ts.Node): Place[] {
    return remembered(this.targets, expression, () => findTargets(this, expression));
  }

  /** The inferred type of the literal's member or elements that the expression is the value of. */
  literalPartOf(node: ts.Node): Place[] {
    const { parent } = node;
    // As `inferred`, a function would stand for its result and a list for its elements.
    if (isTupleLiteral(parent))
      return [ts.isFunctionLike(node) || ts.isArrayLiteralExpression(node) ? this.value(node) : inferred(node)];
    const isPart =
      ts.isPropertyAssignment(parent) ||
      ts.isShorthandPropertyAssignment(parent) ||
      ts.isArrayLiteralExpression(parent);
    return isPart ? [inferred(parent)] : [];
  }

  ofDeclaration(declaration: ts.Node, scope?: Place): Place[] {
    if (ts.isGetAccessor(declaration)) return [this.resultOf(declaration, scope)];
    if (ts.isSetAccessor(declaration)) return declaration.parameters.flatMap((p) => this.ofDeclaration(p, scope));
    if (ts.isIndexSignatureDeclaration(declaration)) return [written(declaration.type, scope)];
    if (ts.isFunctionLike(declaration)) return [{ role: 'value', node: declaration, scope }];
    const { type } = declaration as ts.VariableDeclaration;
    if (ts.isPropertySignature(declaration)) return type ? [written(type, scope)] : [];
    const holdsValue =
      ts.isVariableDeclaration(declaration) ||
      ts.isPropertyDeclaration(declaration) ||
      ts.isParameter(declaration) ||
      ts.isBindingElement(declaration) ||
      ts.isPropertyAssignment(declaration) ||
      ts.isShorthandPropertyAssignment(declaration);
    if (!holdsValue) return [];
    return [type ? written(type, scope) : inferred(declaration, scope)];
  }

  ofDeclarations(declarations: readonly ts.Node[] = [], scope?: Place, access: 'read' | 'write' = 'read'): Place[] {
    const preferred = access === 'read' ? ts.isGetAccessor : isTypedSetter;
    const hasPreferred = declarations.some(preferred);
    const skipped = (declaration: ts.Node): boolean =>
      ts.isAccessor(declaration) &&
      (hasPreferred ? !preferred(declaration) : ts.isSetAccessor(declaration) && declarations.some(ts.isGetAccessor));
    return declarations
      .filter((it) => !skipped(it) && !holdsSchema(it, this.checker))
      .flatMap((it) => propTypesOf(it) ?? seedOfControl(it, this.checker) ?? this.ofDeclaration(it, scope));
  }

  /** One declaration in a form's group stands for the control, in `controls`, and for its value, in `value`. */
  private ofMember(member: ts.Symbol, scope: Place, access: 'read' | 'write'): Place[] {
    const rewrapped = this.hasVue && rewrappedMember(this, member, scope, access);
    if (rewrapped) return rewrapped;
    const [first] = member.declarations!;
    const isItsControl = (): boolean => isControl(this.checker.getTypeOfSymbol(member).getNonNullableType().symbol);
    if (seedOfControl(first, this.checker) && isItsControl()) return [this.value(first)];
    const value = valueOfWrittenControl(first, this.checker);
    return value && !isItsControl() ? [value] : this.ofDeclarations(member.declarations, scope, access);
  }

  resultOf(signature: ts.SignatureDeclaration, scope?: Place): Place {
    const type = signature.type ?? (this.sharesAccessorTypes ? setterTypeOf(signature, this.checker) : undefined);
    return type ? written(type, scope) : inferred(signature, scope);
  }

  /** Where a function's `return` stores its value. */
  returnTargetsOf(fn: ts.SignatureDeclaration): Place[] {
    if ((fn as ts.FunctionLikeDeclaration).asteriskToken || ts.isConstructorDeclaration(fn)) return [];
    const result = this.resultOf(fn);
    return hasModifier(fn, ts.ModifierFlags.Async) && fn.type ? this.awaited(result) : [result];
  }

  parameterOf(signature: ts.SignatureDeclaration, index: number, scope?: Place): Place[] {
    const parameters = parametersOf(signature);
    const parameter = parameters[Math.min(index, parameters.length - 1)];
    if (!parameter?.dotDotDotToken) return index < parameters.length ? this.ofDeclaration(parameter, scope) : [];
    return this.ofDeclaration(parameter, scope).flatMap((rest) => this.elementsOf(rest, index - parameters.length + 1));
  }

  /** The elements of an array, set or record; with an index, of a tuple too. */
  elementsOf(place: Place, index?: number): Place[] {
    const atIndex = <Element>(all: readonly Element[]): readonly Element[] =>
      index === undefined ? all : all.slice(index, index + 1);
    return this.viewsOf(place).flatMap(({ role, node, scope }) => {
      if (role === 'value' && isTupleLiteral(node))
        return atIndex(node.elements).flatMap((it) => this.literalPartOf(it));
      if (role === 'value' && ts.isArrayLiteralExpression(node)) return [inferred(node)];
      if (ts.isArrayTypeNode(node)) return [written(node.elementType, scope)];
      if (ts.isMappedTypeNode(node))
        return node.type && !sourceOf(node) && !this.typeParameterAt(node.type) ? [written(node.type, scope)] : [];
      if (ts.isTupleTypeNode(node)) {
        const types = atIndex(node.elements).map((element) =>
          ts.isNamedTupleMember(element) ? element.type : element,
        );
        return types.filter((type) => !ts.isRestTypeNode(type)).map((type) => written(type, scope));
      }
      const name = referenceName(node) ?? (ts.isNewExpression(node) ? textOf(node.expression) : '');
      const position = name === 'Record' ? 1 : ARRAY_LIKE.has(name ?? '') ? 0 : -1;
      const argument = (node as ts.TypeReferenceNode).typeArguments?.[position];
      return argument ? [written(argument, scope)] : [];
    });
  }

  /** The type arguments that the place gives to a generic class, interface or alias. */
  argumentsOf(place: Place, generic: ts.Symbol, index: number): Place[] {
    for (const view of this.narrowedViewsOf(place, generic)) {
      const held = isControl(generic) ? seedBehind(view.node, this.checker) : heldByRef(this, view, generic);
      if (held) return [held];
      const argument = typeArgumentAt(view.node, generic.declarations?.[0], index);
      if (argument && this.referenced(view.node) === generic) return [written(argument, view.scope)];
      const isMade = ts.isNewExpression(view.node) && this.referenced(view.node) === generic;
      const supplier = isMade && inferredByNew(this, view.node as ts.NewExpression, generic, index);
      if (supplier) return [supplier];
    }
    return index === 0 && ARRAY_LIKE.has(generic.name) ? this.elementsOf(place) : [];
  }

  /** Where a union names a generic type several times, a test of the value's tag may have told which one it is. */
  private narrowedViewsOf(place: Place, generic: ts.Symbol): Place[] {
    const views = this.viewsOf(place);
    const options = place.role === 'value' ? views.filter(({ node }) => this.referenced(node) === generic) : [];
    const told = options.length > 1 && spelledAs(this.checker.getTypeAtLocation(place.node), options, this.checker);
    return told ? [told] : views;
  }

  awaited(place: Place): Place[] {
    if (place.role === 'inferred' && hasModifier(place.node, ts.ModifierFlags.Async)) return [place];
    return this.viewsOf(place).flatMap(({ node, scope }) => {
      const argument = PROMISE_LIKE.has(referenceName(node) ?? '') && (node as ts.TypeReferenceNode).typeArguments?.[0];
      return argument ? [written(argument, scope)] : [];
    });
  }

  /** The call signatures of the place, each as a place whose node is the signature. */
  signaturesOf(place: Place): Place[] {
    return this.viewsOf(place).flatMap((view): Place[] => {
      if (view.role !== 'inferred' && ts.isFunctionLike(view.node)) return [view];
      const declarations = ts.isTypeLiteralNode(view.node) ? [view.node] : this.referenced(view.node)?.declarations;
      return (declarations ?? [])
        .flatMap((owner) => (ts.isInterfaceDeclaration(owner) || ts.isTypeLiteralNode(owner) ? [...owner.members] : []))
        .filter(ts.isCallSignatureDeclaration)
        .map((node) => ({ role: 'value', node, scope: view }));
    });
  }

  /** A named member of a type, or the index signature that stands in for it. */
  memberOf(type: ts.Type, name: string | undefined, scope: Place, access: 'read' | 'write' = 'read'): Place[] {
    return valuesOf(type).flatMap((member) => {
      const apparent = this.checker.getApparentType(member);
      const property = name === undefined ? undefined : this.checker.getPropertyOfType(apparent, name);
      if (property?.declarations?.length) return this.ofMember(property, scope, access);
      const index = name !== undefined && /^\d+$/.test(name) ? Number(name) : undefined;
      if (this.checker.isArrayType(apparent) || this.checker.isTupleType(apparent))
        return this.elementsOf(scope, index);
      const signatures = this.checker
        .getIndexInfosOfType(apparent)
        .flatMap(({ declaration }): ts.Node[] => (declaration ? [declaration] : computedMembersOf(apparent)));
      return signatures.length ? this.ofDeclarations(signatures, scope) : this.elementsOf(scope);
    });
  }

  /** The place and those that it stands for: a type parameter's argument, or the member that `T['key']` names. */
  chainOf(place: Place): Place[] {
    const chain = [place];
    while (chain.length < MAX_ORIGINS) {
      const last = chain[chain.length - 1];
      const next = standsFor(this, last) ?? onlyOptionOf(this, last);
      if (!next) break;
      chain.push(next);
    }
    return chain;
  }

  typeParameterAt(node: ts.Node): ts.TypeParameterDeclaration | undefined {
    const declaration = referenceName(node) ? this.referenced(node)?.declarations?.[0] : undefined;
    return declaration && ts.isTypeParameterDeclaration(declaration) ? declaration : undefined;
  }

  /** Everything that describes the place's structure: itself, union members, alias bodies, base types, initialisers. */
  viewsOf(place: Place): Place[] {
    if (place.views) return place.views;
    const views = (place.views = [place]);
    for (let i = 0; i < views.length && views.length < MAX_VIEWS; i++) {
      for (const view of this.lookInside(views[i])) {
        if (!views.some(({ node, role }) => node === view.node && role === view.role)) views.push(view);
      }
    }
    return views;
  }

  /** What a destructured name, a loop variable or an untyped callback parameter takes its type from. */
  suppliersOf(declaration: ts.Node): Place[] {
    const { parent } = declaration;
    if (ts.isBindingElement(declaration)) {
      if (declaration.dotDotDotToken) return [];
      const owner = this.ofDeclaration(parent.parent)[0];
      const name = ts.isArrayBindingPattern(parent)
        ? String(parent.elements.indexOf(declaration))
        : textOf(declaration.propertyName ?? declaration.name);
      return owner ? this.memberOf(this.checker.getTypeAtLocation(parent), name, owner) : [];
    }
    if (ts.isVariableDeclaration(declaration) && ts.isForOfStatement(parent.parent)) {
      return this.elementsOf(this.value(parent.parent.expression));
    }
    if (!ts.isParameter(declaration) || declaration.dotDotDotToken) return [];
    if (ts.isSetAccessor(parent)) {
      return this.ofDeclarations(this.checker.getSymbolAtLocation(parent.name)?.declarations?.filter(ts.isGetAccessor));
    }
    const index = parametersOf(declaration.parent).indexOf(declaration);
    return (isFunctionLiteral(parent) || ts.isMethodDeclaration(parent) ? this.targetsOf(parent) : [])
      .flatMap((target) => this.signaturesOf(target))
      .flatMap(({ node, scope }) => this.parameterOf(node as ts.SignatureDeclaration, index, scope));
  }

  private findOrigins(node: ts.Node): Place[] {
    if (ts.isIdentifier(node)) {
      // Every use of a name shares its places, and so the views that have been found for them.
      const symbol = symbolAt(node, this.checker);
      return entryOf(this.named, symbol, () => this.ofDeclarations(symbol?.declarations));
    }
    if (isAccess(node)) return this.accessed(node, 'read');
    if (ts.isCallExpression(node)) {
      const control = controlNamedBy(node, this.checker);
      if (control && seedOfControl(control, this.checker)) return [this.value(control)];
      const ref = refMadeBy(this, node);
      if (ref) return [ref];
      const signature = signatureCalledBy(node, this.checker);
      return signature && !ts.isConstructorDeclaration(signature)
        ? [this.resultOf(signature, { role: 'call', node })]
        : [];
    }
    if (ts.isAwaitExpression(node)) return this.of(node.expression).flatMap((place) => this.awaited(place));
    if (ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type)) return [written(node.type)];
    if (ts.isAssertionExpression(node) || ts.isNonNullExpression(node) || ts.isSatisfiesExpression(node)) {
      return this.of(node.expression);
    }
    if (node.kind === ts.SyntaxKind.ThisKeyword || node.kind === ts.SyntaxKind.SuperKeyword) {
      const owner = ts.findAncestor(node, ts.isClassLike);
      return owner ? [this.value(owner)] : [];
    }
    const branches = typeBranchesOf(node);
    return branches.length ? branches.flatMap((branch) => this.of(branch)) : [this.value(node)];
  }

  accessed(node: ts.AccessExpression, access: 'read' | 'write'): Place[] {
    return variableReadBy(node, this, access) ?? this.memberAccessed(node, access);
  }

  private memberAccessed(node: ts.AccessExpression, access: 'read' | 'write'): Place[] {
    const receiver = this.value(node.expression);
    const key = ts.isPropertyAccessExpression(node) ? node.name : node.argumentExpression;
    const member = ts.isPropertyAccessExpression(node)
      ? symbolAt(key, this.checker)
      : signalInputAt(node, this.checker);
    if (member?.declarations?.length) return this.ofMember(member, receiver, access);
    const name =
      ts.isPropertyAccessExpression(node) || ts.isLiteralExpression(key) ? (key as ts.Identifier).text : undefined;
    const type = this.checker.getTypeAtLocation(node.expression);
    const members = this.memberOf(type, name, receiver, access);
    if (name !== undefined || members.length > 0 || !type.getProperties().some(isPlaceholderMember)) return members;
    // `handlers[kind] = handler` is all that tells what the members of `{ open: null, close: null }` are for.
    return valuesOf(this.checker.getTypeAtLocation(key))
      .flatMap((it) => (it.isStringLiteral() && type.getProperty(it.value)) || [])
      .flatMap((it) => (isPlaceholderMember(it) ? this.ofDeclarations(it.declarations, receiver) : []));
  }

  referenced(node: ts.Node): ts.Symbol | undefined {
    const name = typeNameIn(node);
    return name && entryOf(this.symbols, node, () => symbolAt(name, this.checker));
  }

  /** The type parameter that the type is, alone or in a union such as `V | undefined`. */
  parameterIn(type: ts.Node): ts.TypeParameterDeclaration | undefined {
    return (ts.isUnionTypeNode(type) ? type.types : [type]).map((member) => this.typeParameterAt(member)).find(Boolean);
  }

  private lookInside(place: Place): Place[] {
    const { role, node, scope } = place;
    if (role === 'argument') return isMissingSeed(node) ? [] : this.of(node);
    if (role === 'inferred') {
      if (ts.isArrayLiteralExpression(node)) return node.elements.slice(0, 1).map((element) => this.value(element));
      if (isTupleLiteral(node.parent) && !ts.isFunctionLike(node)) return this.of(node);
      const values = ts.isFunctionLike(node) ? returnsOf(node) : [initializerOf(node)];
      return [...this.suppliersOf(node), ...values.flatMap((value) => (value ? this.of(value) : []))];
    }
    if (ts.isClassLike(node)) return basesOf(node, undefined);
    if (role === 'value' && !ts.isNewExpression(node)) return ts.isExpression(node) ? this.of(node) : [];
    if (ts.isParenthesizedTypeNode(node) || ts.isTypeOperatorNode(node)) return [written(node.type, scope)];
    // A literal has no structure, and a union can list thousands.
    if (ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node))
      return node.types.filter((type) => !ts.isLiteralTypeNode(type)).map((type) => written(type, scope));
    if (ts.isConditionalTypeNode(node)) return [written(node.falseType, scope)];
    if (ts.isMappedTypeNode(node)) return [sourceOf(node) ?? []].flat().map((source) => written(source, scope));
    const bound = standsFor(this, place);
    if (bound) return [bound];
    return (this.referenced(node)?.declarations ?? []).flatMap((declaration) => {
      if (ts.isTypeAliasDeclaration(declaration)) return [written(declaration.type, place)];
      return ts.isClassLike(declaration) || ts.isInterfaceDeclaration(declaration) ? basesOf(declaration, place) : [];
    });
  }
}

/** `[value, setValue] as const`, or a literal that is destructured at once: each element keeps a type of its own. */
function isTupleLiteral(node: ts.Node): node is ts.ArrayLiteralExpression {
  if (!ts.isArrayLiteralExpression(node) || node.elements.some(ts.isSpreadElement)) return false;
  const { parent } = node;
  if (ts.isAssertionExpression(parent)) return ts.isConstTypeReference(parent.type);
  return ts.isVariableDeclaration(parent) && !parent.type && ts.isArrayBindingPattern(parent.name);
}

function typeNameIn(node: ts.Node): ts.Node | undefined {
  if (ts.isTypeReferenceNode(node)) return node.typeName;
  // The compiler writes `import('./store').Store<T>` in the declarations that it emits.
  if (ts.isImportTypeNode(node)) return node.isTypeOf ? undefined : node.qualifier;
  return ts.isExpressionWithTypeArguments(node) || ts.isNewExpression(node) ? node.expression : undefined;
}

/** The `T` of a mapped type such as `Partial<T>`, whose members keep their types. */
const sourceOf = ({ type }: ts.MappedTypeNode): ts.TypeNode | undefined =>
  type && ts.isIndexedAccessTypeNode(type) ? type.objectType : undefined;

const isPlaceholderMember = ({ valueDeclaration: member }: ts.Symbol): boolean =>
  !!member && ts.isPropertyAssignment(member) && isPlaceholderValue(member.initializer);

/** What gives `{ [key]: value }` its index signature. */
const computedMembersOf = ({ symbol }: ts.Type): ts.Node[] =>
  [...((symbol?.valueDeclaration as ts.ObjectLiteralExpression | undefined)?.properties ?? [])].filter(
    (member) => ts.isPropertyAssignment(member) && ts.isComputedPropertyName(member.name),
  );

const isTypedSetter = (node: ts.Node): boolean => ts.isSetAccessor(node) && node.parameters[0]?.type !== undefined;

function basesOf(declaration: ts.ClassLikeDeclaration | ts.InterfaceDeclaration, scope?: Place): Place[] {
  return (declaration.heritageClauses ?? []).flatMap((clause) => clause.types.map((base) => written(base, scope)));
}

function remembered(cache: Map<ts.Node, Place[]>, node: ts.Node, find: () => Place[]): Place[] {
  let places = cache.get(node);
  if (!places) {
    // A definition that leads back to itself finds nothing.
    cache.set(node, []);
    cache.set(node, (places = find()));
  }
  return places;
}
