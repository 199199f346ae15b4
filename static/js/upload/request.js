const silenceLimit = 120_000;

/** A request that did not succeed. Its status is 0 if there was no answer. */
class RequestError extends Error {
  /**
   * @param {number} status
   * @param {string} [message]
   */
  constructor(status, message) {
    super(message ?? (status === 0 ? "The connection was lost." : `The server answered ${status}.`));
    this.status = status;
  }
}

/**
 * @param {unknown} error
 * @param {number[]} statuses
 */
export function hasStatus(error, ...statuses) {
  return error instanceof RequestError && statuses.includes(error.status);
}

/**
 * Returns the JSON of the answer. Unlike fetch, XMLHttpRequest reports how much has gone.
 * @param {string} method
 * @param {string} address
 * @param {Blob | URLSearchParams | null} body
 * @param {{ signal?: AbortSignal, onProgress?: (sent: number) => void }} [options]
 * @returns {Promise<any>}
 */
export function request(method, address, body, { signal, onProgress } = {}) {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const exchange = new XMLHttpRequest();
    const abort = () => exchange.abort();
    // A connection can die without a word, as when a laptop changes networks.
    let watchdog = setTimeout(abort, silenceLimit);
    exchange.open(method, address);
    exchange.setRequestHeader("Accept", "application/json");
    exchange.responseType = "json";
    exchange.upload.onprogress = (event) => {
      clearTimeout(watchdog);
      watchdog = setTimeout(abort, silenceLimit);
      onProgress?.(event.loaded);
    };
    exchange.onloadend = () => {
      clearTimeout(watchdog);
      signal?.removeEventListener("abort", abort);
      if (exchange.status >= 200 && exchange.status < 300) resolve(exchange.response);
      else reject(signal?.aborted ? signal.reason : new RequestError(exchange.status, exchange.response?.message));
    };
    signal?.addEventListener("abort", abort);
    exchange.send(body);
  });
}
