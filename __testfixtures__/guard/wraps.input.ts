type Log = (event: string) => number;
const twice = (value: number) => value + value;

export const member = (text?: string) => text.length;

export const bracketed = (text?: string, log?: Log) => (log ? text : text?.trim()).length;

export const destructured = (text?: string) => {
  const { length } = text;
  return length;
};

export const spread = (text?: string) => [...text];

export function constructed(text?: string) {
  const makers = new Map([['a', { Maker: String }]]);
  return String(new (makers.get(String(text)).Maker)('made'));
}

export function constructedMember(text?: string, tools?: { Maker: StringConstructor }) {
  return new tools.Maker(text);
}

export function getterOnce(text?: string, log?: Log) {
  const box = {
    get text(): string | undefined {
      log?.('get');
      return text;
    },
  };
  return box.text.length + box.text.length;
}

export function keepsThis(text?: string, log?: Log) {
  const speaker: { word: string; say?(end: string): string } = {
    word: 'hello',
    get say() {
      log?.('get');
      return text ? function (this: { word: string }, end: string) { return this.word + end; } : undefined;
    },
  };
  return speaker.say('!');
}

export function argumentFirst(text?: string, log?: Log) {
  const callbacks = new Map([['a', twice]]);
  return callbacks.get(String(text))(log?.('argument') ?? 0);
}

export function valueFirst(box?: { size: number }, log?: Log) {
  box.size = log?.('value') ?? 0;
}

export function chainGoesOn(box?: { inner?: { size: number } }) {
  return box?.inner.size;
}

export const passedOn = (count?: number) => Math.abs(count);
