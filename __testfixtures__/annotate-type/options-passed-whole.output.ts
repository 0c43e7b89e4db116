// TS2345
interface Props {
  basePath?: string;
  hasList?: boolean;
}
const count = ({ basePath = null, hasList = null }: { basePath?: string | null; hasList?: boolean | null }) => [basePath, hasList].length;
export const countOf = (props: Props) => count(props);
