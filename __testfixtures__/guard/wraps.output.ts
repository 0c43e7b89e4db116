import { nonNullable } from './non-nullable.js';

type Log = (event: string) => number;
const twice = (value: number) => value + value;

export const member = (text?: string) => nonNullable(text).length;

export const bracketed = (text?: string, log?: Log) => nonNullable(log ? text : text?.trim()).length;

export const destructured = (text?: string) => {
  const { length } = nonNullable(text);
  return length;
};

export const spread = (text?: string) => [...nonNullable(text)];

export function constructed(text?: string) {
  const makers = new Map([['a', { Maker: String }]]);
  return String(new (nonNullable(makers.get(String(text))).Maker)('made'));
}

export function constructedMember(text?: string, tools?: { Maker: StringConstructor }) {
  return new (nonNullable(tools)).Maker(text);
}

export function getterOnce(text?: string, log?: Log) {
  const box = {
    get text(): string | undefined {
      log?.('get');
      return text;
    },
  };
  return nonNullable(box.text).length + nonNullable(box.text).length;
}

export function keepsThis(text?: string, log?: Log) {
  const speaker: { word: string; say?(end: string): string } = {
    word: 'hello',
    get say() {
      log?.('get');
      return text ? function (this: { word: string }, end: string) { return this.word + end; } : undefined;
    },
  };
  return nonNullable(speaker.say).call(speaker, '!');
}

export function argumentFirst(text?: string, log?: Log) {
  const callbacks = new Map([['a', twice]]);
  return callbacks.get(String(text))!(log?.('argument') ?? 0);
}

export function valueFirst(box?: { size: number }, log?: Log) {
  box!.size = log?.('value') ?? 0;
}

export function chainGoesOn(box?: { inner?: { size: number } }) {
  return box?.inner!.size;
}

export const passedOn = (count?: number) => Math.abs(count!);
