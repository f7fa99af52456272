import { Controller } from '@nestjs/common';
import { type RequestOf, SessionStore } from '#contracts';
import { Handles } from '#runtime';
import { Beginnings } from './beginnings.js';
import { Sessions } from './sessions.js';

@Controller()
export class SessionsController {
  constructor(
    private readonly beginnings: Beginnings,
    private readonly sessions: Sessions,
  ) {}

  @Handles(SessionStore.create)
  create(request: RequestOf<typeof SessionStore.create>) {
    return this.beginnings.create(request);
  }

  @Handles(SessionStore.find)
  find({ site, token }: RequestOf<typeof SessionStore.find>) {
    return this.sessions.find(site, token);
  }

  @Handles(SessionStore.join)
  join({ site, id, partner }: RequestOf<typeof SessionStore.join>) {
    return this.sessions.join(site, id, partner);
  }
}
