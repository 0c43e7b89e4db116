/** A value that may be null is read from, called, iterated, used as a key or computed with. */
export const USE_CODES = [
  2339, 2349, 2351, 2356, 2358, 2359, 2360, 2361, 2362, 2363, 2365, 2407, 2461, 2464, 2488, 2495, 2507, 2531, 2532,
  2533, 2536, 2538, 2548, 2549, 2604, 2684, 2698, 2700, 2721, 2722, 2723, 2786, 18047, 18048, 18049, 18050,
];

/** A value is stored, passed, returned or cast where its type does not fit. */
export const STORE_CODES = [
  1360, 2322, 2345, 2352, 2375, 2379, 2412, 2559, 2719, 2739, 2740, 2741, 2745, 2746, 2769, 2820,
];

/** A declaration disagrees with one that it is tied to: a base, an interface, an overload, an index signature. */
export const FAMILY_CODES = [2344, 2380, 2394, 2411, 2413, 2415, 2416, 2417, 2420, 2430];

/** Errors that a value of type `any` never causes, and a precise type can. */
export const TYPE_CODES = [2322, 2339, 2345, 2353, 2362, 2363, 2365, 2367, 2540, 2551, 2739, 2740, 2741, 2769];

/** A function can end without a value. */
export const FALL_OFF_CODES = [2366];

/** A field or variable is read before the compiler sees an assignment. */
export const UNSET_CODES = [2454, 2564, 2565];

/** Narrowing makes a variable's inferred type depend on itself. */
export const CIRCULAR_CODES = [7022];

/** The flag makes a test look pointless. */
export const ALWAYS_TRUE_CODES = [2774, 2801];
