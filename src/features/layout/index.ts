/** `<mc-layout>`: items glide when the layout moves them. */
import { featureLoaded } from '../../core/extension/features.js';
import { tagRunners } from '../../core/triggers/live-tags.js';
import { runLayout } from './layout.js';

tagRunners.add({ layout: runLayout });
featureLoaded('layout');
