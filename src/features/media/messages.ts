import { faultsWith } from '../../core/problems/index.js';

export const fault = faultsWith({
  mediaMissing: (src: string) =>
    src
      ? `${src} did not load, or this browser cannot play it. Check its address and format.`
      : 'this media element has no file. Give it a src.',
  cannotSeek: (src: string) =>
    `${src} cannot be kept in step, because its server does not let the browser seek. Serve it with Range requests.`,
  panNeedsCors: () =>
    "pan would silence a file from another site. Add crossorigin to the element, and allow CORS on the file's server.",
});
