import { Controller, Get, Header, Logger, Res } from '@nestjs/common';
import { ApiOkResponse } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { createZodDto } from 'nestjs-zod';
import { z } from 'zod';
import { AllowAnonymous } from '../authorization/authorize';
import { atMost } from '../internal/cancellation';
import { HealthChecks } from '../internal/health-checks';

const CHECK_TIMEOUT = 3000;

const statusSchema = z.enum(['healthy', 'degraded', 'unhealthy']);
type Status = z.infer<typeof statusSchema>;

class HealthReportDto extends createZodDto(
  z.object({ status: statusSchema, checks: z.record(z.string(), statusSchema) }),
) {}

@AllowAnonymous()
@Controller('health')
export class HealthController {
  private readonly logger = new Logger('Health');

  constructor(private readonly health: HealthChecks) {}

  @Get()
  @Header('cache-control', 'no-store')
  @ApiOkResponse({ type: HealthReportDto })
  async get(@Res({ passthrough: true }) reply: FastifyReply): Promise<HealthReportDto> {
    const results = [...this.health.checks].map(
      async ([name, check]) => [name, await this.run(check)] as const,
    );
    const checks = Object.fromEntries(await Promise.all(results));
    const status = Object.values(checks).includes('unhealthy') ? 'unhealthy' : 'healthy';
    if (status === 'unhealthy') reply.code(503);
    return { status, checks };
  }

  private async run(check: () => Promise<unknown>): Promise<Status> {
    try {
      const status = check().then((result): Status => (result === 'degraded' ? result : 'healthy'));
      return (await atMost(CHECK_TIMEOUT, status)) ?? 'unhealthy';
    } catch (error) {
      this.logger.error(error);
      return 'unhealthy';
    }
  }
}
