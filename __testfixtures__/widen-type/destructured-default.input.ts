// TS2322
export const badge = ({ icon = null }: { icon?: string }) => (icon ? icon.trim() : '');
