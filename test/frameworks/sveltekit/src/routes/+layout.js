import { late } from '../../../late.js';

export const prerender = true;

export const load = async () => void (await late());
