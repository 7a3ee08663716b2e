/** `dist/enter.js`. Nothing here may import the core. */
import { holdEntrances } from './hold.js';

holdEntrances();
