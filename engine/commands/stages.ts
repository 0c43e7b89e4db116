// The stages that load the bundled compiler.
import { flattenCompilerExports } from '../draft/plain-exports';

flattenCompilerExports();

export { allowingAssertions, changeBehaviour, surveyOptIn } from '../behaviour';
export { ParserAhead } from '../draft/parse-ahead';
export { Workspace } from '../draft/workspace';
export { finish } from '../solve/finish';
export { Planner } from '../solve/planner';
export { Rounds } from '../solve/rounds';
export { throughVirtualFiles } from '../solve/through-virtual';
export { trialOf } from '../solve/trial';
export { reviewToolchain } from '../toolchain';
export { removeNeedlessAssertions } from '../solve/needless-assertions';
