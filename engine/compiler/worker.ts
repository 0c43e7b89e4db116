import { serve } from '../thread';
import { loadBundledApi, loadInstalledApi } from './api';
import { createClassicService } from './classic';
import { isAtLeast } from './locate';
import { createNativeService } from './native';
import type { Setup } from './service';

serve((setup: Setup) => {
  const { installed } = setup;
  if (installed && isAtLeast(installed.version, 7)) return createNativeService(setup, installed);
  return createClassicService(setup, installed ? loadInstalledApi(installed) : loadBundledApi());
});
