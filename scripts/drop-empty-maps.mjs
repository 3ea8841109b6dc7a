// A Vite plugin that leaves out the source maps of chunks that hold only data, such as the packs of icons.
export function dropEmptyMaps() {
  return {
    name: 'drop-empty-maps',
    generateBundle(_, bundle) {
      for (const chunk of Object.values(bundle)) {
        if (!chunk.map || chunk.map.sources.length) continue;
        delete bundle[chunk.sourcemapFileName];
        chunk.code = chunk.code.replace(/\/\/# sourceMappingURL=.*\s*$/, '');
      }
    },
  };
}
