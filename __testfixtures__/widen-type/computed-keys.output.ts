// TS2418
export enum Role {
  Admin,
  Guest,
}
export const homes: Record<Role, string | null> = { [Role.Admin]: '/admin', [Role.Guest]: null };
