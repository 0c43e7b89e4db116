// TS2322
export interface Axis { format: string }
export class Axis { format: string = null; }
