import { StrictifyError } from '../base/refusal';
import { locatePackage } from '../project/packages';
import type { Framework, TypeScript } from './framework';
import { KNOWN, type Known } from './known';

/** Code that the flag applies to, and that the run could not check. */
export interface Unchecked {
  /** A sentence that says what, and why. */
  reason: string;
  /** What does check it. */
  command: string;
  /** Whether the project has that checker, and so a build that the flag could break. */
  isInBuild: boolean;
}

export interface Evidence {
  configPath: string;
  /** The project's own compiler, if it has one with the JavaScript API. */
  ts?: TypeScript;
  componentFiles: string[];
  sourceTexts: string[];
}

/** Loads the checker of the framework that the project uses, and names whatever is left unchecked. */
export async function findFramework(evidence: Evidence): Promise<{ framework?: Framework; unchecked: Unchecked[] }> {
  const { configPath, ts } = evidence;
  const versionOf = (name: string): string => locatePackage(name, configPath)?.version ?? '';
  const unchecked: Unchecked[] = [];
  let framework: Framework | undefined;
  for (const { what, checker, command, driver } of KNOWN.filter((known) => isUsed(known, evidence))) {
    const installed = locatePackage(checker, configPath);
    const leave = (why: string): void =>
      void unchecked.push({ reason: `${what} were not checked: ${why}.`, command, isInBuild: !!installed });
    if (!driver) leave('strictify cannot read them');
    else if (!installed) leave(`${checker} is not installed`);
    else if (!driver.supports(installed.version, versionOf))
      leave(`strictify drives ${driver.versions}, and this project has ${checker} ${installed.version}`);
    else if (!ts) leave(`${checker} needs the project's own TypeScript, from 4.7 to 6`);
    else if (framework) leave(`strictify drives one checker in a project, here ${framework.checker}`);
    else {
      try {
        framework = await (await driver.module()).load({ ts, configPath }, installed);
      } catch (error) {
        const [cause] = (error as Error).message.split('\n');
        throw new StrictifyError(
          `Cannot load ${checker} in ${installed.folder}: ${cause}\nInstall the dependencies again, and see that \`${command}\` runs.`,
        );
      }
    }
  }
  return { framework, unchecked };
}

function isUsed({ sign }: Known, { componentFiles, sourceTexts }: Evidence): boolean {
  if (typeof sign === 'string') return componentFiles.some((file) => file.endsWith(sign));
  return sourceTexts.some((text) => sign.test(text));
}
