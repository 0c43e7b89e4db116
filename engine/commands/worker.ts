import { serve } from '../base/thread';
import { prepare, type Request } from './pipeline';

serve((_data, notify) => ({ prepare: (request: Request) => prepare(request, notify) }));
