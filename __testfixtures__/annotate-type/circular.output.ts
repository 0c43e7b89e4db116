// TS7022 {"noImplicitAny":true}
interface Frame { host?: Frame; parent: Frame }
export function root(start: Frame) {
  let frame: Frame | undefined = start;
  while (frame) {
    const host: Frame | undefined = frame.host;
    frame = host ? host : frame.parent.host;
  }
}
