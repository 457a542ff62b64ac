// The bundler defines this constant. Here it comes from vitest.config.ts.
globalThis.EMBEDDED_RUNTIME = JSON.parse(process.env.EMBEDDED_RUNTIME);
