import { interruptTimeoutMs, settlesWithin } from '../cancel.js';
import type { Interrupter } from '../connection.js';
import type { PgClient, PgProtocol } from './pg.js';

/** Sends PostgreSQL's cancel request, which travels on a connection of its own and needs no place in a pool. */
export async function requestCancel(client: PgClient, main: PgProtocol, statement: Interrupter): Promise<void> {
  const { host, port, processID, secretKey, sslNegotiation } = client;
  // A stand-in for a socket, such as Neon's WebSocket, knows no address.
  const { remoteAddress, remotePort } =
    'remoteAddress' in main.stream ? main.stream : { remoteAddress: host, remotePort: port };
  const onSocketFile = host.startsWith('/');
  if (typeof processID !== 'number' || !(onSocketFile || remoteAddress)) return;

  const side = new main.constructor({ ssl: tlsOptions(client), sslNegotiation });
  let sent = false;
  const send = (): void => {
    if (!statement.isAlone()) {
      side.stream.destroy();
      return;
    }
    // Whatever else is queued on the connection must wait, or the request could cancel that instead.
    main.stream.cork?.();
    sent = true;
    side.cancel(processID, secretKey);
  };
  // The server closes the connection once it has passed the request on.
  const closed = new Promise((resolve) => side.on('end', resolve));
  side.on('error', () => {
    if (!sent) side.stream.destroy();
  });
  side.on('sslconnect', send);
  side.on('connect', () => {
    if (!client.ssl) send();
    else if (sslNegotiation !== 'direct') side.requestSsl();
  });
  // A host name may stand for several servers, so the request goes to the address that the statement went to.
  if (onSocketFile) side.connect(`${host}/.s.PGSQL.${port}`);
  else side.connect(remotePort ?? port, remoteAddress);

  const answered = await settlesWithin(closed, interruptTimeoutMs);
  side.stream.destroy();
  if (!sent) return;
  if (answered) main.stream.uncork?.();
  else statement.destroy();
}

/** The client's own options, with the certificate still checked against its host name. */
function tlsOptions({ ssl, host }: PgClient): object | false {
  if (!ssl) return false;
  // `pg` hides the key from enumeration.
  const own = ssl === true ? {} : { ...ssl, key: ssl.key };
  const isAddress = /^[\d.]+$|:/.test(host);
  return { host, ...own, ...(!isAddress && { servername: host }) };
}
