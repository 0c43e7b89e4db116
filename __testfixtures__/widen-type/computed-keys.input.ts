// TS2418
export enum Role {
  Admin,
  Guest,
}
export const homes: Record<Role, string> = { [Role.Admin]: '/admin', [Role.Guest]: null };
