// TS2344 TS2322 TS2312
interface Spec {
  axis?: { label: string; ticks: number };
  side?: 'left' | 'right';
}
declare function axisOf(): Spec['axis'];

export type Labelled = Pick<Spec['axis'], 'label'>;
export type Margins = { [side in Spec['side']]: number };
export interface TimeAxis extends ReturnType<typeof axisOf> {
  zone: string;
}
