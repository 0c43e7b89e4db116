import { describe, expect, test } from 'vitest';
import { config, Sandbox } from '../support/sandbox';

const stub = (name, ...decorators) => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({ name, types: 'index.d.ts' }),
  [`node_modules/${name}/index.d.ts`]: decorators
    .map((it) => `export function ${it}(...options: unknown[]): any;\n`)
    .join(''),
});

const SOURCE = `import { Inject, Optional } from '@nestjs/common';
import { Prop } from '@nestjs/mongoose';
import { ApiProperty } from '@nestjs/swagger';
import { IsOptional as Maybe, IsString, ValidateIf } from 'class-validator';
import { AllowNull, DeletedAt } from 'sequelize-typescript';
import * as orm from 'typeorm';
declare function Field(options: object): any;

export class Parcel {
  @IsString() code: string;
  @Maybe() @IsString() note: string;
  @ValidateIf(() => true) weight: number;
  @ApiProperty({ required: false }) colour: string;
  @orm.Column() size: number;
  @orm.Column({ type: 'varchar', nullable: true }) carrier: string;
  @orm.Column({ type: 'json', nullable: true }) route: { to: string };
  @Field({ nullable: true }) own: string;
  @orm.Column({ type: 'int', default: null }) bay: number;
  @Prop({ required: true }) sender: string;
  @Prop({ required: false }) gift: string;
  @Prop({ default: null }) lost: Date;
  @AllowNull() dock: number;
  @AllowNull(true) ramp: number;
  @AllowNull(false) gate: number;
  @DeletedAt() scrapped: Date;
  @Field({ nullable: 'items' }) seals: string[];
  @Field({ nullable: 'itemsAndList' }) stamps: string[];
  label() {
    return this.code ? this.note.trim() : '';
  }
}
export class Depot {
  constructor(@Inject() first: Parcel, @Optional() spare: Parcel) {}
}
`;

function migrated(settings, ...args) {
  const project = new Sandbox({
    ...stub('@nestjs/common', 'Inject', 'Optional'),
    ...stub('@nestjs/mongoose', 'Prop'),
    ...stub('@nestjs/swagger', 'ApiProperty'),
    ...stub('class-validator', 'IsOptional', 'IsString', 'ValidateIf'),
    ...stub('sequelize-typescript', 'AllowNull', 'DeletedAt'),
    ...stub('typeorm', 'Column'),
    'tsconfig.json': config({ experimentalDecorators: true, ...settings }),
    'src/parcel.ts': SOURCE,
  });
  expect(project.report(...args)).toMatchObject({ status: 0, summary: { flagOn: true } });
  expect(project.tsc('--noEmit')).toBe('');
  return project.read('src/parcel.ts');
}

describe('what a decorator says', () => {
  test('decides between `?` and `!`, and leaves the metadata alone', () => {
    const text = migrated({ emitDecoratorMetadata: true });
    const fields = ['code!: string;', 'note?: string;', 'weight?: number;', 'colour?: string;', 'size!: number;'];
    for (const field of [...fields, 'carrier?: string;', 'route?: { to: string } | null;', 'own?: string;'])
      expect(text).toContain(field);
    expect(text).toContain('first: Parcel, @Optional() spare?: Parcel)');
    expect(text).toContain('this.note!.trim()');
    for (const name of ['gift', 'lost', 'dock', 'ramp', 'scrapped', 'stamps']) expect(text).toContain(` ${name}?: `);
    for (const name of ['sender', 'gate', 'seals']) expect(text).toContain(` ${name}!: `);
  });

  test('puts the null in the type where no metadata is emitted', () => {
    const text = migrated({});
    expect(text).toContain('carrier?: string | null;');
    expect(text).toContain('bay?: number | null;');
    expect(text).toContain('spare: Parcel | undefined');
  });

  test('adds no `?` with --no-property-init', () => {
    expect(migrated({ emitDecoratorMetadata: true }, '--no-property-init')).toContain('note: string;');
  });
});
