// This module calls the server's one API route, POST /api/run.

/**
 * @typedef {Record<string, any>} Json
 * @typedef {{status: number, trouble: string, json: string, html: string, csv: string, xlsx: string}} Answer
 * @typedef {{message: string, field?: string, value?: string, rule?: string}} Fault
 */

export const EVERY_FORMAT = ['json', 'html', 'csv', 'xlsx'];

export class Refusal extends Error {
  /** @param {Fault} fault */
  constructor(fault) {
    super(fault.message.replace(/^case: /, ''));
    this.field = fault.field || '';
    this.rule = fault.rule || '';
  }
}

/**
 * Reads an answer line by line, reports its progress, and returns its last line.
 * @param {Response} response
 * @param {(done: number, total: number) => void} progress
 * @returns {Promise<Json>}
 */
async function lastLine(response, progress) {
  const reader = /** @type {ReadableStream<Uint8Array>} */ (response.body)
    .pipeThrough(new TextDecoderStream()).getReader();
  /** @type {Json} */
  let last = {};
  let pending = '';
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    const lines = (pending + piece.value).split('\n');
    pending = lines.pop() || '';
    for (const line of lines) {
      last = JSON.parse(line);
      if ('total' in last) progress(last.done, last.total);
    }
  }
  return last;
}

/**
 * Runs a command on the server. Throws a Refusal if it fails, or the browser's AbortError once the signal is aborted.
 * @param {{command: string, input?: string, options?: Json, formats?: string[]}} order
 * @param {AbortSignal} [signal]
 * @param {(done: number, total: number) => void} [progress]
 * @returns {Promise<Answer>}
 */
export async function run(order, signal, progress = () => {}) {
  /** @type {Json} */
  let last = {};
  try {
    const request = { method: 'POST', headers: { 'Content-Type': 'application/json' }, signal };
    last = await lastLine(await fetch('api/run', { ...request, body: JSON.stringify(order) }), progress);
  } catch (error) {
    if (signal && signal.aborted) throw error;
  }
  if (signal) signal.throwIfAborted();
  if (last.error) throw new Refusal(last.error);
  if ('status' in last) return /** @type {Answer} */ (last);
  throw new Refusal({ message: 'hxopt does not answer. Start "hxopt serve" again; your case is kept.' });
}

/** A Lane runs requests of one type, of which only the newest is wanted. */
export class Lane {
  constructor() {
    this.controller = new AbortController();
  }

  cancel() {
    this.controller.abort();
  }

  /**
   * Cancels any earlier work and starts this work. Only a Refusal reaches `refused`.
   * @param {(signal: AbortSignal) => Promise<void>} work
   * @param {(refusal: Refusal) => void} refused
   * @param {number} delay The work waits this many ms, so that it starts only when typing pauses.
   */
  async start(work, refused, delay = 0) {
    this.cancel();
    this.controller = new AbortController();
    const { signal } = this.controller;
    if (delay > 0) await new Promise((resolve) => setTimeout(resolve, delay));
    try {
      if (!signal.aborted) await work(signal);
    } catch (error) {
      if (error instanceof Refusal) refused(error);
      else if (!signal.aborted) throw error;
    }
  }
}
