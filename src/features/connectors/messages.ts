import { faultsWith } from '../../core/problems/index.js';

export const fault = faultsWith({
  bentElbow: () => 'an elbow has only right angles, so it cannot bend. Use shape="curved".',
  noEnd: () => 'a connector needs both ends. Give it from and to, like to="#b".',
});
