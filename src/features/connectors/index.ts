/** Lines and arrows between elements. */
import { featureLoaded } from '../../core/extension/features.js';
import { presets } from '../../core/timeline/preset.js';
import { tagRunners } from '../../core/triggers/live-tags.js';
import { runConnector } from './connector.js';
import { connectorPresets } from './presets.js';

tagRunners.add({ connector: runConnector });
presets.add(connectorPresets);
featureLoaded('connectors');
