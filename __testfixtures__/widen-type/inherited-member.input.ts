// TS2420
interface Named { name: string }
class Draft { name: string | null = null; }
export class Post extends Draft implements Named {}
