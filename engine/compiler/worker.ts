import { serve } from '../base/thread';
import type { BothWaysRequest } from '../model/types';
import { loadBundledApi, loadInstalledApi } from './api';
import { createClassicService } from './classic';
import { checkBothWays } from './doubtful';
import { isAtLeast } from '../project/packages';
import { withFramework } from './framework-service';
import { createNativeService } from './native';
import type { Setup } from './service';

serve(async (setup: Setup) => {
  const { installed } = setup;
  const api = installed && !isAtLeast(installed.version, 7) ? loadInstalledApi(installed) : undefined;
  const plain =
    installed && !api ? createNativeService(setup, installed) : createClassicService(setup, api ?? loadBundledApi());
  const service = await withFramework(plain, setup, api);
  return { ...service, checkBothWays: (request: BothWaysRequest) => checkBothWays(service, request) };
});
