/** True in the development build. The production build makes it false and drops what it guards. */
export const DEV: boolean = true
