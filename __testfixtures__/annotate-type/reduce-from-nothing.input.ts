// TS2769
interface Lap {
  driver: string;
  seconds: number;
}
export const fastest = (laps: Lap[]) => laps.reduce((best, lap) => (best && best.seconds < lap.seconds ? best : lap), null);
export const drivers = (laps: Lap[]) => laps.reduce((all, lap) => all.concat(lap.driver), []);
