// TS2344
interface Table<Row extends {}> { rows: Row[] }
export interface Report<Row> { table: Table<Row> }
