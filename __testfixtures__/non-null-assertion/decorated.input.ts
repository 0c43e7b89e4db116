// TS2322 {"experimentalDecorators":true,"emitDecoratorMetadata":true}
declare function Column(): PropertyDecorator;
export class Row {
  @Column() price: number = null;
}
