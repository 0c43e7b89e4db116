import { serve } from '../base/thread';
import { ProbedCopy, type CopyRequest } from './probed-copy';

serve((request: CopyRequest) => new ProbedCopy(request));
