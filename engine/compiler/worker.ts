import { serve } from '../base/thread';
import { loadBundledApi, loadInstalledApi } from './api';
import { createClassicService } from './classic';
import { rememberingDoubts } from './doubtful';
import { isAtLeast } from './locate';
import { createNativeService } from './native';
import type { Setup } from './service';

serve((setup: Setup) => {
  const { installed } = setup;
  return rememberingDoubts(
    installed && isAtLeast(installed.version, 7)
      ? createNativeService(setup, installed)
      : createClassicService(setup, installed ? loadInstalledApi(installed) : loadBundledApi()),
  );
});
