import type { Group, Step, Survey } from "../model/survey.ts";

function collect(group: Group, steps: Step[]): Step[] {
  for (const step of group.steps) {
    steps.push(step);
    if (step.kind === "group") collect(step, steps);
  }
  return steps;
}

/** Every step inside the survey's flow, in source order, with a group before its contents. */
export function stepsOf(survey: Survey): Step[] {
  return collect(survey.flow, []);
}
