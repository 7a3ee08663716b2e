import { defineNuxtPlugin } from '#app';
import { late } from '../../../late.js';

export default defineNuxtPlugin(() => late());
