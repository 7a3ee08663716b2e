/** Lines and arrows between elements. */
import { featureLoaded } from '../../core/extension/index.js';
import { tagRunners } from '../../core/triggers/index.js';
import { presets } from '../presets/index.js';
import { runConnector } from './connector.js';
import { connectorPresets } from './presets.js';

tagRunners.add({ connector: runConnector });
presets.add(connectorPresets);
featureLoaded('connectors');
