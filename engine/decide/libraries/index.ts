import { angular } from './angular';
import { classValidator } from './class-validator';
import { conventions } from './conventions';
import type { Library } from './library';
import { nestjs } from './nestjs';
import { nestjsMongoose } from './nestjs-mongoose';
import { nestjsSwagger } from './nestjs-swagger';
import { sequelizeTypescript } from './sequelize-typescript';
import { typeorm } from './typeorm';

/** The first that has a decorator's package speaks for it. */
export const libraries: Library[] = [
  angular,
  classValidator,
  typeorm,
  sequelizeTypescript,
  nestjs,
  nestjsMongoose,
  nestjsSwagger,
  conventions,
];
