import type { ReactNode } from 'react';
import type { MethodChoice } from '../../core/methods/description.ts';
import type { StudyDescription } from '../../core/studies/study.ts';
import { studyDescriptions } from '../../experiment/descriptions.ts';
import type { StudyChoice } from '../../experiment/options.ts';
import { parametersOf } from '../../experiment/parameters.ts';
import { type Experiment, parseExperiment } from '../../experiment/schema.ts';
import { Choices, Select } from '../controls/choices.tsx';
import { usableMethods } from '../setup/methods.ts';
import { Options } from '../setup/options.tsx';
import { Section } from '../setup/section.tsx';
import { defaultSweep, parameterLabel } from '../setup/sweeps.ts';
import { changeExperiment } from '../state/actions.ts';
import { useStore } from '../state/store.ts';

const MOST_PARAMETERS = 200;

const studyOf = (kind: string): StudyDescription =>
  studyDescriptions.find((study) => study.kind === kind) as StudyDescription;

/** A study with options that suit the present plate, which its defaults may not. */
function firstChoice(kind: string, experiment: Experiment): StudyChoice {
  const { body } = useStore.getState();
  if (kind === 'sweep') return { kind, ...defaultSweep(experiment) };
  const others = usableMethods(experiment, body).filter(({ id }) => id !== experiment.method.id);
  const choice: StudyChoice = { kind };
  for (const [name, spec] of Object.entries(studyOf(kind).options)) {
    if (spec.kind !== 'method' || !spec.default) continue;
    const other = others.find(({ id }) => id === (spec.default as MethodChoice).id) ?? others[0];
    choice[name] = other && { id: other.id };
  }
  return choice;
}

/** A study that needs another problem or method brings it along. */
function choose(kind: string): void {
  const { experiment, body, view } = useStore.getState();
  const { problems, methods } = studyOf(kind);
  const posed = problems.includes(experiment.problem.kind)
    ? experiment
    : parseExperiment({ ...experiment, problem: { kind: problems[0] } });
  const usable = usableMethods(posed, body).map(({ id }) => id);
  const method =
    !methods || methods.includes(posed.method.id)
      ? posed.method
      : { id: methods.find((id) => usable.includes(id)) ?? methods[0] };
  changeExperiment({
    problem: posed.problem,
    method,
    study: firstChoice(kind, { ...posed, method }),
    view: { ...view, panel: undefined },
  });
}

export function StudyControls(): ReactNode {
  const experiment = useStore((state) => state.experiment);
  const { study } = experiment;
  const { summary, options } = studyOf(study.kind);
  const { parameter, ...withoutParameter } = options;
  const isSweep = study.kind === 'sweep';
  const choices = studyDescriptions.map(({ kind, label }) => ({ value: kind, label }));

  return (
    <Section title="Study" keys={['study']}>
      <Choices label="Study" value={study.kind} choices={choices} onChange={choose} />
      <p className="hint">{summary}</p>
      {isSweep && (
        <Select
          label={parameter.label}
          value={String(study.parameter)}
          choices={[
            ...new Set([...[...parametersOf(experiment).keys()].slice(-MOST_PARAMETERS), String(study.parameter)]),
          ].map((value) => ({ value, label: parameterLabel(value) }))}
          onChange={(path) => changeExperiment({ study: { ...study, ...defaultSweep(experiment, path) } })}
        />
      )}
      <Options
        specs={isSweep ? withoutParameter : options}
        values={study}
        onChange={(values, name) => changeExperiment({ study: values }, `study.${name}`)}
      />
    </Section>
  );
}
