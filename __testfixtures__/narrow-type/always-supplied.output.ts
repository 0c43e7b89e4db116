// TS2722 TS2532
interface Hooks {
  open?: () => void;
  close?: () => void;
}
interface Limits {
  rows?: number;
}
export class Drawer {
  private hooks: Hooks & Required<Pick<Hooks, 'open'>>;
  private limits: Required<Limits> = { rows: 10 };
  constructor(hooks: Hooks) {
    this.hooks = { open: hooks.open ?? (() => {}), close: hooks.close };
  }
  pull() {
    this.hooks.open();
    return this.limits.rows + 1;
  }
  yank() {
    this.hooks.open();
    return this.limits.rows * 2;
  }
  tug() {
    this.hooks.open();
    this.hooks.close?.();
    return this.limits.rows - 1;
  }
}
