import type { Site, Step } from '../../../transforms/fix';
import type { FindingRule } from '../format';

/** A finding, with the engine's offsets in place of lines. */
export interface Suspect {
  rule: FindingRule;
  /** Whether the code shows enough to trouble a reader with it. */
  confidence: 'high' | 'low';
  site: Site;
  message: string;
  chain: Step[];
}
