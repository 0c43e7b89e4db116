// TS2322
interface Range {
  from?: Date;
  to?: Date;
}
interface Field {
  values(): Promise<string[] | Range>;
}

export class OwnerField implements Field {
  owners: { name: string | null }[] = [];

  async values(): Promise<string[]> {
    return this.owners.map((owner) => owner.name);
  }
}

export const named = async (field: OwnerField) => (await field.values()).filter((name) => name !== null);
