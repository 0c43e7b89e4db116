import { serve } from '../base/thread';
import type { BothWaysRequest } from '../model/types';
import { loadBundledApi, loadInstalledApi } from './api';
import { createClassicService } from './classic';
import { checkBothWays } from './doubtful';
import { isAtLeast } from './locate';
import { createNativeService } from './native';
import type { Setup } from './service';

serve((setup: Setup) => {
  const { installed } = setup;
  const service =
    installed && isAtLeast(installed.version, 7)
      ? createNativeService(setup, installed)
      : createClassicService(setup, installed ? loadInstalledApi(installed) : loadBundledApi());
  return { ...service, checkBothWays: (request: BothWaysRequest) => checkBothWays(service, request) };
});
