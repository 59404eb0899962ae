declare module 'occt-import-js' {
  const start: (settings: object) => Promise<never>;
  export default start;
}
