import { prepare, type Request } from './pipeline';
import { serve } from '../base/thread';

serve((_data, notify) => ({ prepare: (request: Request) => prepare(request, notify) }));
