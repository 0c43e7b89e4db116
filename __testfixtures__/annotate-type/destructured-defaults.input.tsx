// TS2322
declare const h: any;
export function fetchPage({ page = 1, cursor = null }) {
  return cursor ? cursor.trim() : String(page);
}
fetchPage({ cursor: 'a' });

const Tab = ({ label = '', onClose = () => {} }) => <b onClick={() => onClose && onClose()}>{label}</b>;
export const pinned = <Tab label="Home" onClose={null} />;
