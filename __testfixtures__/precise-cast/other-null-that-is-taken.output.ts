// TS2345
declare function write(text: string | null): void;
declare function title(text?: string): void;
declare function fill(lines: string[] | null): void;

export function show(note: { text?: string | null; lines?: string[] | null }, own: string | null) {
  write(note.text as string | null);
  title(note.text as string | undefined);
  title(own!);
  fill(note.lines!);
}
