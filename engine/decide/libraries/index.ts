import { angular } from './angular';
import { classValidator } from './class-validator';
import { conventions } from './conventions';
import type { Library } from './library';
import { nestjs } from './nestjs';
import { nestjsSwagger } from './nestjs-swagger';
import { typeorm } from './typeorm';

/** The first that has a decorator's package speaks for it. */
export const libraries: Library[] = [angular, classValidator, typeorm, nestjs, nestjsSwagger, conventions];
