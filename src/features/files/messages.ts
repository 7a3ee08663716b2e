import { faultsWith } from '../../core/problems/fault.js';

export const fault = faultsWith({
  notLoaded: (address: string, status: number) =>
    `${address} did not load${status ? ` (status ${status}). Check the address.` : '. Check the address, and that its server allows this site to read it (CORS).'}`,
});
