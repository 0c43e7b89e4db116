// TS2322 TS2345
declare function stored(key: string): string | null;

interface Selection {
  status: string | null;
}

interface Query {
  status: string | null;
}

export const selection: Selection = { status: stored('status') };
export const query = (): Query => ({ status: selection.status });

const isChosen = (ward: string, chosen: string | null) => ward === chosen;

export const isStored = (ward: string) => isChosen(ward, stored('ward'));
