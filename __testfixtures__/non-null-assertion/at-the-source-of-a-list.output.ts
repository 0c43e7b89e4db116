// TS18048 TS2345
const OPEN = ['new', 'pending'];
export const isOpen = (ticket: { status?: string }) => OPEN.includes(ticket.status!);
export const hours = (tasks: { hours?: number }[]): number => tasks.map((task) => task.hours!).reduce((a, b) => a + b, 0);
