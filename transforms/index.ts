import { addOverloads } from './add-overloads';
import { annotateType } from './annotate-type';
import { constrainGeneric } from './constrain-generic';
import { definiteAssignment } from './definite-assignment';
import { expectError } from './expect-error';
import { guard } from './guard';
import { narrowType } from './narrow-type';
import { nonNullAssertion } from './non-null-assertion';
import { nonNullableType } from './non-nullable-type';
import { nullishCoalescing } from './nullish-coalescing';
import { optionalCall } from './optional-call';
import { optionalProperty } from './optional-property';
import { preciseCast } from './precise-cast';
import { removeAssertion } from './remove-assertion';
import { removeSuppression } from './remove-suppression';
import type { Transform } from './transform';
import { widenType } from './widen-type';

/** From the truest edit to the last resort. The first that answers an error or a decision has it. */
export const transforms: readonly Transform[] = [
  widenType,
  optionalProperty,
  annotateType,
  addOverloads,
  narrowType,
  constrainGeneric,
  nonNullableType,
  definiteAssignment,
  nonNullAssertion,
  preciseCast,
  removeSuppression,
  expectError,
  // This answers no error, and runs in `strictify tidy`.
  removeAssertion,
  // Nor do these. They change the emitted JavaScript, and run only when asked for.
  guard,
  optionalCall,
  nullishCoalescing,
];
