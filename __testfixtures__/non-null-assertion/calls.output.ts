// TS2721 TS2722 TS2723
interface Hooks { a: (() => void) | null; b?: () => void; c?: (() => void) | null }
export function run(hooks: Hooks) {
  hooks.a!();
  hooks.b!();
  hooks.c!();
}
