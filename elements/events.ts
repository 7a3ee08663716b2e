import type { Problem } from '../src/core/problems/index.js';
import type { CueDetail, StepDetail } from '../src/features/steps/index.js';

declare global {
  interface GlobalEventHandlersEventMap {
    'mc-play': CustomEvent<null>;
    'mc-pause': CustomEvent<null>;
    /** A clip's has no detail. A reaction's lists the sources that set it off. */
    'mc-finish': CustomEvent<{ sources: EventTarget[] } | null>;
    'mc-timeupdate': CustomEvent<null>;
    'mc-step': CustomEvent<StepDetail>;
    'mc-cue': CustomEvent<CueDetail>;
    'mc-edit': CustomEvent<{ attribute: 'at' | 'duration' | 'times'; value: string }>;
    'mc-error': CustomEvent<Problem>;
  }
}
