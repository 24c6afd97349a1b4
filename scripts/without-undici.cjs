// Takes undici's place in the bundle. The toolkit imports it for a `fetch` that is never called here, since
// src/system/http.ts makes every request, and loading it would double the cost of each stage.
exports.ProxyAgent = class {};
exports.fetch = () => Promise.reject(new Error('undici is not bundled'));
