// TS2344 TS2322 TS2312
interface Spec {
  axis?: { label: string; ticks: number };
  side?: 'left' | 'right';
}
declare function axisOf(): Spec['axis'];

export type Labelled = Pick<NonNullable<Spec['axis']>, 'label'>;
export type Margins = { [side in NonNullable<Spec['side']>]: number };
export interface TimeAxis extends NonNullable<ReturnType<typeof axisOf>> {
  zone: string;
}
