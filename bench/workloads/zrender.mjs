// Every shape under every style and placing, rendered to SVG on the server. A result is the SVG.

export const entry = `export * from './zrender';
export * from './export';
export { default as SVGPainter } from './svg/Painter';`;

export function run(z) {
  z.registerPainter('svg', z.SVGPainter);
  const points = [
    [10, 10],
    [80, 30],
    [50, 90],
  ];
  const stops = [
    { offset: 0, color: 'red' },
    { offset: 1, color: 'rgba(0,0,255,0.5)' },
  ];
  const shapes = [
    [z.Circle, { cx: 50, cy: 50, r: 30 }],
    [z.Rect, { x: 0, y: 10, width: 80, height: 40, r: [4, 0] }],
    [z.Sector, { cx: 50, cy: 50, r0: 10, r: 40, startAngle: 0, endAngle: 2, cornerRadius: 3 }],
    [z.Polygon, { points, smooth: 0.4 }],
    [z.Polyline, { points }],
    [z.BezierCurve, { x1: 0, y1: 0, x2: 90, y2: 60, cpx1: 40, cpy1: 0, percent: 0.7 }],
  ];
  const styles = [
    () => ({}),
    () => ({ fill: null, stroke: '#123', lineWidth: 0, opacity: 0 }),
    () => ({ fill: new z.LinearGradient(0, 0, 1, 1, stops), stroke: 'green', lineDash: 'dashed' }),
    () => ({ fill: new z.RadialGradient(0.5, 0.5, 0.5, stops), shadowBlur: 4, shadowColor: 'black' }),
  ];
  const label = {
    text: '{a|Rich} text\nthat is too long',
    width: 60,
    overflow: 'truncate',
    rich: { a: { fontSize: 0, padding: 2 } },
  };
  const placings = [
    () => {},
    (element) => element.attr({ x: 5, rotation: 0.5, scaleX: 0.5, originX: 20 }),
    (element) => element.setClipPath(new z.Circle({ shape: { cx: 40, cy: 40, r: 20 } })),
    (element) => element.attr({ textContent: new z.Text({ style: { ...label } }), textConfig: { position: 'inside' } }),
    (element) => element.animateTo({ x: 30, style: { opacity: 0.5 } }, { duration: 300, easing: 'cubicOut' }),
  ];
  return shapes.flatMap(([Shape, shape]) =>
    styles.flatMap((style) =>
      placings.map((place) => {
        const scene = z.init(null, { renderer: 'svg', ssr: true, width: 100, height: 100 });
        const element = new Shape({ shape: { ...shape }, style: style() });
        scene.add(element);
        place(element);
        const svg = scene.painter.renderToString({ cssAnimation: true });
        scene.dispose();
        // Ids count the scenes, and would make every result distinct.
        return svg.replace(/zr\d+-(cls-|ani-)?\w+/g, 'id');
      }),
    ),
  );
}
