// TS2322
export const badge = ({ icon = null }: { icon?: string | null }) => (icon ? icon.trim() : '');
