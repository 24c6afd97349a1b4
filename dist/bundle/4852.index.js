export const id = 4852;
export const ids = [4852];
export const modules = {

/***/ 74852:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s3Blobs: () => (/* binding */ s3Blobs)
/* harmony export */ });
/* harmony import */ var _aws_sdk_client_s3__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53711);
/* harmony import */ var _decide_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36536);
/* harmony import */ var _store_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35109);



function clientFrom(env) {
    const { AWS_ACCESS_KEY_ID: accessKeyId, AWS_SECRET_ACCESS_KEY: secretAccessKey } = env;
    if (!accessKeyId || !secretAccessKey)
        throw new Error('AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY are not both set');
    const endpoint = env.AWS_ENDPOINT_URL_S3 || env.AWS_ENDPOINT_URL || undefined;
    return new _aws_sdk_client_s3__WEBPACK_IMPORTED_MODULE_2__/* .S3Client */ .YxF({
        credentials: { accessKeyId, secretAccessKey, sessionToken: env.AWS_SESSION_TOKEN || undefined },
        region: env.AWS_REGION || env.AWS_DEFAULT_REGION || 'us-east-1',
        defaultsMode: 'standard',
        endpoint,
        ignoreConfiguredEndpointUrls: true,
        forcePathStyle: endpoint !== undefined,
        maxAttempts: 2,
        requestChecksumCalculation: 'WHEN_REQUIRED',
        responseChecksumValidation: 'WHEN_REQUIRED',
    });
}
function s3Blobs(url) {
    const client = clientFrom(process.env);
    const Bucket = url.hostname;
    const root = decodeURIComponent(url.pathname)
        .replace(/^\/+/, '')
        .replace(/([^/])$/, '$1/');
    const at = (folder, name) => ({
        Bucket,
        Key: `${root}${folder}/${name}`,
    });
    async function keysUnder(Prefix, abortSignal) {
        const keys = [];
        for await (const page of (0,_aws_sdk_client_s3__WEBPACK_IMPORTED_MODULE_2__/* .paginateListObjectsV2 */ .OqA)({ client }, { Bucket, Prefix }, { abortSignal })) {
            for (const { Key = '' } of page.Contents ?? [])
                keys.push(Key.slice(Prefix.length));
        }
        return keys;
    }
    return {
        folders: async (signal) => [
            ...new Set((await keysUnder(root, signal)).map((key) => key.replace(/\/[^/]*$/, ''))),
        ],
        list: (folder, signal) => keysUnder(`${root}${folder}/`, signal),
        async get(folder, name, abortSignal) {
            try {
                const { Body, ContentLength = Infinity } = await client.send(new _aws_sdk_client_s3__WEBPACK_IMPORTED_MODULE_2__/* .GetObjectCommand */ .jLs(at(folder, name)), {
                    abortSignal,
                });
                return Body && ContentLength <= _decide_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.storedEntryBytes
                    ? Buffer.from(await Body.transformToByteArray())
                    : _store_js__WEBPACK_IMPORTED_MODULE_1__/* .UNAVAILABLE */ .H;
            }
            catch (error) {
                if (error instanceof _aws_sdk_client_s3__WEBPACK_IMPORTED_MODULE_2__/* .NoSuchKey */ ._kG)
                    return undefined;
                throw error;
            }
        },
        async put(folder, name, Body, abortSignal) {
            await client.send(new _aws_sdk_client_s3__WEBPACK_IMPORTED_MODULE_2__/* .PutObjectCommand */ .wKZ({ ...at(folder, name), Body }), { abortSignal });
        },
        async remove(folder, name, abortSignal) {
            await client.send(new _aws_sdk_client_s3__WEBPACK_IMPORTED_MODULE_2__/* .DeleteObjectCommand */ .k4j(at(folder, name)), { abortSignal });
        },
    };
}


/***/ })

};
