/** Which steps hand files to another job or to a service, and which take them. */
import { ARTIFACT_TOOLS, type ArtifactTool } from '../known/artifacts.ts';
import { type Bystander, BYSTANDERS } from '../known/bystanders.ts';
import { actionOf, inputOf, isLocalAction, type Step } from './steps.ts';

function toolsOf(step: Step): ArtifactTool[] {
  const script = step.run + inputOf(step, 'script');
  return ARTIFACT_TOOLS.filter((row) => row.action?.test(actionOf(step)) || row.script?.test(script));
}

export function toolOf(step: Step): ArtifactTool | undefined {
  return toolsOf(step)[0];
}

export const uploads = (step: Step): boolean => toolsOf(step).some(({ does }) => does.includes('upload'));
export const downloads = (step: Step): boolean => toolsOf(step).some(({ does }) => does.includes('download'));
export const reportsCoverage = (step: Step): boolean =>
  toolsOf(step).some(({ does }) => does.includes('report'));

export function downloadsAll(step: Step): boolean {
  const { narrowedBy, takesAll } = toolOf(step) ?? {};
  return (
    narrowedBy?.every((name) => ['', '*', '**'].includes(inputOf(step, name))) ??
    takesAll?.test(step.run) ??
    false
  );
}

export function bystanderOf(step: Step): Bystander | undefined {
  return isLocalAction(step) ? undefined : BYSTANDERS.find(({ action }) => action.test(actionOf(step)));
}
