// TS2322 TS2345
declare function stored(key: string): string | null;

interface Selection {
  status: string;
}

interface Query {
  status: string;
}

export const selection: Selection = { status: stored('status') };
export const query = (): Query => ({ status: selection.status });

const isChosen = (ward: string, chosen: string) => ward === chosen;

export const isStored = (ward: string) => isChosen(ward, stored('ward'));
