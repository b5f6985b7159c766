import {
  type CanActivate,
  type ExecutionContext,
  Injectable,
  UnsupportedMediaTypeException,
} from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { RateLimits } from '../../internal/rate-limits';
import { IdentityConfig } from '../identity-options';

/** Guards the routes that try a secret or send mail. They share one limit for each address. */
@Injectable()
export class AttemptLimit implements CanActivate {
  constructor(
    private readonly limits: RateLimits,
    private readonly config: IdentityConfig,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const reply = context.switchToHttp().getResponse<FastifyReply>();
    // Another site's form could otherwise sign a visitor in to an account of its choosing.
    if (!/^application\/json\s*(;|$)/i.test(reply.request.headers['content-type'] ?? '')) {
      throw new UnsupportedMediaTypeException('Send the body as application/json.');
    }
    await this.limits.admit('account', this.config.maxAttemptsPerMinute, reply);
    return true;
  }
}
