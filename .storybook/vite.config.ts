// Keeps the catalog from picking up the library's own build settings.
export default { build: { chunkSizeWarningLimit: 2000 } };
