import { faultsWith } from '../../core/problems/index.js';

export const fault = faultsWith({
  noEnd: () => 'a connector needs both ends. Give it from and to, like to="#b".',
});
