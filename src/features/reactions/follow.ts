import { watchShowing } from '../../core/playback/index.js';
import { watch, watchLayout } from '../../core/scene/index.js';
import type { Timeline } from '../../core/tracks/index.js';

/**
 * Has a reaction's timeline compiled again when the page undoes it: when layout changes under a value that was measured,
 * or when the page writes over what script drew, such as a class. Text follows its own changes, and the browser the rest.
 */
export function followPage({ survey, tracks, placements }: Timeline): void {
  const drawn = new Set<Node>(tracks.flatMap(({ target, property }) => (property.output ? target : [])));
  if (!survey.measured && !drawn.size) return;
  const trees = new Set(placements.flatMap(({ run }) => run.subject.target?.getRootNode() ?? []));
  watchShowing(survey, (_playback, signal) => {
    if (survey.measured) watchLayout([...trees], survey.changed, signal);
    const notice = (records: MutationRecord[]): void => {
      if (records.some(({ type, target }) => type === 'attributes' && drawn.has(target))) survey.changed();
    };
    for (const target of drawn) watch(target, notice, signal);
  });
}
