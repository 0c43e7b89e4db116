type Log = (event: string) => number;

export function statement(text?: string, log?: Log) {
  const onClose = text ? log : undefined;
  onClose('closed');
  return 'done';
}

export function method(text?: string, log?: Log) {
  const dialog: { title: string; onClose?(): void } = { title: 'title' };
  if (text) dialog.onClose = function () { log?.(this.title); };
  dialog.onClose();
  return 'done';
}

export const handler = (onClose?: () => void) => () => onClose();

export function resultIsRead(measure?: () => number) {
  return measure() + 1;
}

export function lookup(handlers: Map<string, () => void>) {
  handlers.get('close')();
}
