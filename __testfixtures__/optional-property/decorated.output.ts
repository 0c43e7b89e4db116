// TS2564 {"experimentalDecorators":true,"emitDecoratorMetadata":true}
declare function Input(): PropertyDecorator;
export class Chart {
  @Input() height?: number;
  size() { return this.height ?? 100; }
}
