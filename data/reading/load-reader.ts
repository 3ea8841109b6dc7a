import { Failure } from '../../core/failure.js';
import type { Lazy } from '../../core/lazy.js';
import { httpMessages } from '../../remote/messages.js';

/** Fetches the code of a reader. To the user, a failure of that is one of the connection. */
export function loadReader<Module>(reader: Lazy<Module>): Promise<Module> {
  return reader.load().catch((cause: unknown) => {
    throw new Failure(httpMessages.unreachable(), { cause });
  });
}
