import { prepare, type Request } from './prepare';
import { serve } from './thread';

serve((_data, notify) => ({ prepare: (request: Request) => prepare(request, notify) }));
