import type { Site, Step } from '../../../transforms/fix';
import type { FindingRule } from '../format';

/** A finding, with the engine's offsets in place of lines. */
export interface Suspect {
  rule: FindingRule;
  site: Site;
  message: string;
  chain: Step[];
}
