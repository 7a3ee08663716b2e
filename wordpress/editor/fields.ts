/** The look that WordPress 6.7 and 6.8 ask controls to opt in to. They warn of any that does not. */
export const FIELD = { __next40pxDefaultSize: true, __nextHasNoMarginBottom: true };
