// Every error code of the compiler that strictify tells apart.

export const CODE = {
  satisfiesMismatch: 1360,
  notExtensible: 2312,
  notAssignable: 2322,
  noSuchProperty: 2339,
  constraintUnmet: 2344,
  argumentMismatch: 2345,
  castMismatch: 2352,
  excessProperty: 2353,
  operatorMismatch: 2365,
  noOverlap: 2367,
  accessorMismatch: 2380,
  overloadMismatch: 2394,
  propertyAgainstIndex: 2411,
  indexAgainstIndex: 2413,
  staticSideMismatch: 2417,
  usedBeforeAssigned: 2454,
  symbolOperand: 2469,
  notIterable: 2488,
  cannotIndex: 2536,
  noIndexSignature: 2537,
  notAnIndexType: 2538,
  readOnlyProperty: 2540,
  noInitializer: 2564,
  propertyUsedBeforeAssigned: 2565,
  unusedDirective: 2578,
  notATag: 2604,
  notComparable: 2678,
  noOverloadMatches: 2769,
  alwaysOverwritten: 2783,
  uncalledFunction: 2774,
  deleteOfRequired: 2790,
  fileNotFound: 6053,
  implicitAnyVariable: 7005,
  implicitReturn: 7030,
};

/** A value that may be null is read from, called, iterated, used as a key or computed with. */
export const USE_CODES = [
  2339, 2349, 2351, 2356, 2358, 2359, 2360, 2361, 2362, 2363, 2365, 2407, 2461, 2464, 2488, 2495, 2507, 2531, 2532,
  2533, 2536, 2538, 2548, 2549, 2604, 2684, 2698, 2700, 2721, 2722, 2723, 2786, 18047, 18048, 18049, 18050,
];

/** The compiler words these by the form of the operand. */
export const POSSIBLY_NULL_CODES = [2531, 2532, 2533, 2721, 2722, 2723, 18047, 18048, 18049, 18050];

/** A member of `Object`, such as `toString`, is read from an `unknown`, which the flag lets be null. */
export const UNKNOWN_OBJECT_CODES = [2571, 18046];

/** A value is stored, passed, returned or cast where its type does not fit. */
export const STORE_CODES = [
  1360, 2322, 2345, 2352, 2375, 2379, 2412, 2418, 2559, 2719, 2739, 2740, 2741, 2745, 2746, 2769, 2820,
];

/** A declaration disagrees with one that it is tied to: a base, an interface, an overload, an index signature. */
export const FAMILY_CODES = [2344, 2380, 2394, 2411, 2413, 2415, 2416, 2417, 2420, 2430];

/** Errors that a value of type `any` never causes, and a precise type can. */
export const TYPE_CODES = [2322, 2339, 2345, 2353, 2362, 2363, 2365, 2367, 2540, 2551, 2739, 2740, 2741, 2769];

/** At a member's name, these are about what the member is read from. */
export const OWNER_CODES = [CODE.noSuchProperty, CODE.readOnlyProperty, 2551, CODE.noOverloadMatches];

/** A function can end without a value. */
export const FALL_OFF_CODES = [2366];

/** A field or variable is read before the compiler sees an assignment. */
export const UNSET_CODES = [2454, 2564, 2565];

/** Narrowing makes a variable's inferred type depend on itself. */
export const CIRCULAR_CODES = [7022];

/** The flag makes a test look pointless. */
export const ALWAYS_TRUE_CODES = [CODE.uncalledFunction, 2801];

/** No signature of a method is common to all the members of a union. */
export const UNCALLABLE_CODES = [2349, 2554];

/** What a cast can answer. */
export const CAST_CODES = [
  ...ALWAYS_TRUE_CODES,
  2322,
  2339,
  2349,
  2352,
  2362,
  2363,
  2365,
  2367,
  2488,
  2538,
  2604,
  2678,
  2698,
  2783,
  2790,
  7053,
];

/** What `strictPropertyInitialization` adds. */
export const PROPERTY_INIT_CODES = [2564, 2565];

/** Errors that only the flags cause. */
export const STRICT_ONLY_CODES = [...UNSET_CODES, 18047, 18048, 18049];

/** A name or module that is not found, which the flags have no say in. */
export const UNRESOLVED_CODES = [
  2304, 2305, 2307, 2503, 2552, 2580, 2581, 2582, 2583, 2584, 2591, 2592, 2593, 2694, 2792,
];

/** What a check of the statement alone finds again. Others may be raised by the class or the file around it. */
export const STATEMENT_CODES = [
  ...[USE_CODES, STORE_CODES, TYPE_CODES, CAST_CODES, FALL_OFF_CODES].flat(),
  ...[CODE.constraintUnmet, CODE.symbolOperand, CODE.noIndexSignature, CODE.usedBeforeAssigned],
];

/** A name or a directive is unused, which only a check of the whole file can tell. */
export const UNUSED_CODES = [CODE.unusedDirective, 6133, 6138, 6192, 6196, 6198, 6199, 6205];

/** An import names no module, or no export of it. */
export const BROKEN_IMPORT_CODES = [1192, 2305, 2306, 2307, 2459, 2460, 2613, 2614, 2724, 2792];

/** What `suppressImplicitAnyIndexErrors` hid, until the compiler dropped it. */
export const IMPLICIT_ANY_INDEX_CODES = [7015, 7017, 7052, 7053];

export const NO_INPUT_CODES = [18002, 18003];
export const UNKNOWN_SETTING_CODES = [5023, 5025, 6046];

export const isSyntaxError = (code: number): boolean =>
  (code > 0 && code < 2000 && code !== CODE.satisfiesMismatch) || (code >= 17000 && code < 18000);

/** No comment silences an error of the config's or of Angular's own, or one about a directive that is itself unused. */
export const isSuppressible = (code: number): boolean => code !== CODE.unusedDirective && code >= 1000;

/** The code by which an error goes to the transforms. Those about storing a value all go as one, but for a cast's. */
export const routeOf = (code: number): number =>
  STORE_CODES.includes(code) && code !== CODE.castMismatch ? CODE.notAssignable : code;
