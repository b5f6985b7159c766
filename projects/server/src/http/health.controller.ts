import { Controller, Get, Header, Logger, Res } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { setTimeout } from 'node:timers/promises';
import { AllowAnonymous } from '../authorization/authorize';
import { HealthChecks } from '../internal/health-checks';

const CHECK_TIMEOUT = 3000;

type Status = 'healthy' | 'unhealthy';

@AllowAnonymous()
@Controller('health')
export class HealthController {
  private readonly logger = new Logger('Health');

  constructor(private readonly health: HealthChecks) {}

  @Get()
  @Header('cache-control', 'no-store')
  async get(
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<{ status: Status; checks: Record<string, Status> }> {
    const checks: Record<string, Status> = {};
    for (const [name, check] of this.health.checks) checks[name] = await this.run(check);
    const status = Object.values(checks).includes('unhealthy') ? 'unhealthy' : 'healthy';
    if (status === 'unhealthy') reply.code(503);
    return { status, checks };
  }

  private async run(check: () => Promise<unknown>): Promise<Status> {
    try {
      return await Promise.race([
        check().then((): Status => 'healthy'),
        setTimeout<Status>(CHECK_TIMEOUT, 'unhealthy', { ref: false }),
      ]);
    } catch (error) {
      this.logger.error(error);
      return 'unhealthy';
    }
  }
}
