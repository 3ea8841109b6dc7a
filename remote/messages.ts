import { defineMessages } from '../core/i18n/messages.js';

export const httpMessages = defineMessages('http', {
  unreachable: 'The server could not be reached.',
  interrupted: 'The connection was lost before the answer was complete.',
  timeout: 'The server did not answer in time.',
  status: 'The server answered {status}.',
  explained: '{detail} ({status})',
  page: 'The server sent a web page instead of data. You may have to sign in again.',
  otherSite: 'The server redirected to another site. You may have to sign in again.',
  moved: 'Nothing was stored, because the server redirected the request. The right address is {address}',
  notFollowed: 'The server answered with a redirect that could not be followed safely.',
  conflict: 'Someone else has changed this record since it was loaded, so your changes were not stored.',
  retryAfter: '{reason} Try again {when}.',
  notJson: 'The answer is not valid JSON.',
  tooDeep: 'The answer is nested deeper than {limit} levels.',
});
