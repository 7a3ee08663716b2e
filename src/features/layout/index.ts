/** `<mc-layout>`: items glide when the layout moves them. */
import { featureLoaded } from '../../core/extension/index.js';
import { tagRunners } from '../../core/triggers/index.js';
import { runLayout } from './layout.js';

tagRunners.add({ layout: runLayout });
featureLoaded('layout');
