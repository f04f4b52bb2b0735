/** The parts that sealhook's adapters and stores are built from. Applications import `@sealhook/core`. */
export { findEvents } from './body/find-events.js';
export { parseBody } from './body/parse-body.js';
export { type CaptureOptions, createCapturer } from './node/capture-body.js';
export { discardBody } from './node/discard-body.js';
export { readRequestBody } from './node/read-request-body.js';
export { readStream } from './node/read-stream.js';
export { hasHungUp, isStream, onHangUp, settleOnEnd } from './node/settle-on-end.js';
export { prepareReply, writeReply } from './node/write-reply.js';
export * from './portable.js';
