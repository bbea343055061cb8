// The floor: a bare, pre-started, single-use Worker behind a sandboxed iframe, reached over a MessagePort.
const WORKER = `onmessage = ({ ports: [port] }) => {
  port.onmessage = ({ data }) => Function('console', '"use strict";' + data)({ log: (text) => port.postMessage(text) });
  port.postMessage('ready');
}`;

const FRAME = `<script>
  const url = URL.createObjectURL(new Blob([${JSON.stringify(WORKER)}]));
  let worker;
  onmessage = ({ data, ports }) => {
    if (data) return Function('console', '"use strict";' + data)({ log: (text) => ports[0].postMessage(text) });
    worker?.terminate();
    (worker = new Worker(url)).postMessage(null, ports);
  };
</script>`;

const nextMessage = (port) => new Promise((resolve) => (port.onmessage = ({ data }) => resolve(data)));

export async function openFloor() {
  const frame = Object.assign(document.createElement('iframe'), { sandbox: 'allow-scripts', srcdoc: FRAME });
  await new Promise((loaded) => (document.body.appendChild(frame).onload = loaded));
  function connect(code) {
    const { port1, port2 } = new MessageChannel();
    frame.contentWindow.postMessage(code, '*', [port2]);
    return port1;
  }
  return {
    /** Resolves, once a new worker is ready, with what runs code in it and gives its first output. */
    async startWorker() {
      const port = connect(null);
      await nextMessage(port);
      return (code) => (port.postMessage(code), nextMessage(port));
    },
    runInFrame: (code) => nextMessage(connect(code)),
  };
}
