// TS2769
interface Lap {
  driver: string;
  seconds: number;
}
export const fastest = (laps: Lap[]) => laps.reduce<Lap | null>((best, lap) => (best && best.seconds < lap.seconds ? best : lap), null);
export const drivers = (laps: Lap[]) => laps.reduce<string[]>((all, lap) => all.concat(lap.driver), []);
