import { isUtf8 } from 'node:buffer';

export type Encoding = 'utf8' | 'utf8-bom' | 'utf16le' | 'utf16be';

const MARKS: Record<Encoding, Buffer> = {
  'utf8-bom': Buffer.from([0xef, 0xbb, 0xbf]),
  utf16le: Buffer.from([0xff, 0xfe]),
  utf16be: Buffer.from([0xfe, 0xff]),
  utf8: Buffer.alloc(0),
};

// A byte that is not UTF-8 stands in the text as a lone surrogate, which no UTF-8 can yield. So it is written back
// as it was, and nobody has to guess the code page.
const STRAY_BYTE_BASE = 0xdc00;
const STRAY_BYTE = /([\udc80-\udcff])/u;

/** As the compiler tells it: by the byte-order mark, and UTF-8 where there is none. */
export function encodingOf(bytes: Buffer): Encoding {
  const marked = (['utf8-bom', 'utf16le', 'utf16be'] as const).find((encoding) =>
    MARKS[encoding].equals(bytes.subarray(0, MARKS[encoding].length)),
  );
  return marked ?? 'utf8';
}

/** The text, without its byte-order mark. */
export function decode(bytes: Buffer): string {
  const encoding = encodingOf(bytes);
  const body = bytes.subarray(MARKS[encoding].length);
  if (encoding === 'utf16le') return body.toString('utf16le');
  if (encoding === 'utf16be') return swapped(body).toString('utf16le');
  return isUtf8(body) ? body.toString('utf8') : decodeWithStrayBytes(body);
}

/** The bytes of a new text for a file, in the encoding of its old bytes. */
export function encodeLike(old: Buffer, text: string): Buffer {
  const encoding = encodingOf(old);
  if (encoding === 'utf8' || encoding === 'utf8-bom') return Buffer.concat([MARKS[encoding], encodeUtf8(text)]);
  const units = Buffer.from(text, 'utf16le');
  const oddByte = old.subarray(old.length - (old.length % 2));
  return Buffer.concat([MARKS[encoding], encoding === 'utf16be' ? swapped(units) : units, oddByte]);
}

/** UTF-8, with the stray bytes of a decoded text restored. */
export function encodeUtf8(text: string): Buffer {
  const parts = text.split(STRAY_BYTE);
  return Buffer.concat(
    parts.map((part, i) => (i % 2 ? Buffer.of(part.charCodeAt(0) - STRAY_BYTE_BASE) : Buffer.from(part))),
  );
}

const swapped = (bytes: Buffer): Buffer => Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2))).swap16();

function decodeWithStrayBytes(bytes: Buffer): string {
  let text = '';
  let copied = 0;
  for (let at = 0; at < bytes.length;) {
    const lead = bytes[at];
    const length = lead < 0x80 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    if (length === 1 || isUtf8(bytes.subarray(at, at + length))) {
      at += length;
    } else {
      text += bytes.toString('utf8', copied, at) + String.fromCharCode(STRAY_BYTE_BASE + lead);
      copied = ++at;
    }
  }
  return text + bytes.toString('utf8', copied);
}
