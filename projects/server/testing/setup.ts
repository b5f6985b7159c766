import 'reflect-metadata';
import { Logger } from '@nestjs/common';
import { cleanUp } from './test-app';

// The tests must never reach a developer's own database.
delete process.env['DATABASE_URL'];
delete process.env['REDIS_URL'];
Logger.overrideLogger(false);
jest.setTimeout(60_000);
afterEach(cleanUp);
