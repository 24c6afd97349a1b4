export const id = 5127;
export const ids = [5127];
export const modules = {

/***/ 45127:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   redisBlobs: () => (/* binding */ redisBlobs)
/* harmony export */ });
/* harmony import */ var ioredis__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67796);
/* harmony import */ var _decide_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36536);
/* harmony import */ var _store_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(35109);



function redisBlobs(url) {
    const prefix = `${url.searchParams.get('prefix') ?? 'diff-tracer'}:`;
    let connection;
    async function connect() {
        const client = new ioredis__WEBPACK_IMPORTED_MODULE_0__.Redis({
            host: url.hostname.replace(/^\[|\]$/g, ''),
            port: Number(url.port || 6379),
            db: Number(url.pathname.slice(1) || 0),
            username: decodeURIComponent(url.username) || undefined,
            password: decodeURIComponent(url.password) || process.env.REDIS_PASSWORD || undefined,
            tls: url.protocol === 'rediss:' ? {} : undefined,
            lazyConnect: true,
            retryStrategy: () => null,
        });
        let cause;
        client.on('error', (error) => (cause ??= error));
        client.on('end', () => (connection = undefined));
        await client.connect().catch((error) => {
            throw cause ?? error;
        });
        return client;
    }
    const redis = () => (connection ??= connect());
    return {
        async folders() {
            const match = `${prefix.replace(/[*?[\]\\]/g, '\\$&')}*`;
            const keys = (await (await redis()).scanStream({ match, count: 1000 }).toArray());
            return [...new Set(keys.flat())].map((key) => key.slice(prefix.length));
        },
        list: async (folder) => (await redis()).hkeys(prefix + folder),
        async get(folder, name) {
            const client = await redis();
            if ((await client.hstrlen(prefix + folder, name)) > _decide_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.storedEntryBytes)
                return _store_js__WEBPACK_IMPORTED_MODULE_2__/* .UNAVAILABLE */ .H;
            return (await client.hgetBuffer(prefix + folder, name)) ?? undefined;
        },
        async put(folder, name, bytes) {
            await (await redis()).hset(prefix + folder, name, bytes);
        },
        async remove(folder, name) {
            await (await redis()).hdel(prefix + folder, name);
        },
    };
}


/***/ })

};
