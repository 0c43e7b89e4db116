// TS2430
interface Shape { label: string }
export interface Circle extends Shape { label: string | null }
