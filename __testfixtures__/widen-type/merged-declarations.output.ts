// TS2322
export interface Axis { format: string | null }
export class Axis { format: string | null = null; }
