// TS2430
interface Shape { label: string | null }
export interface Circle extends Shape { label: string | null }
