import { serve } from '../thread';
import { createClassicService } from './classic';

serve(createClassicService);
