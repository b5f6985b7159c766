import { Inject, Injectable, Module, Optional } from '@nestjs/common';
import { ContextIdFactory, ModuleRef } from '@nestjs/core';
import { provideServices, replaceService, Service } from '@pergola/server/dependency-injection';
import { startApp } from '../../testing/test-app';

const log: string[] = [];
beforeEach(() => void log.splice(0));

abstract class Calculator {
  abstract rate(): number;
}

@Service()
class TaxCalculator extends Calculator {
  constructor() {
    super();
    log.push('default built');
  }
  rate() {
    return 19;
  }
  onModuleInit() {
    log.push('default started');
  }
}

@Service()
class Invoices {
  constructor(readonly calculator: Calculator) {}
}

class NotAService {}

@Module({ providers: provideServices({ TaxCalculator, Invoices, NotAService, limit: 3 }) })
class BillingModule {}

@Injectable()
class FlatCalculator {
  constructor(@Inject('RATE') private readonly value: number) {}
  rate() {
    return this.value;
  }
  onModuleInit() {
    log.push('replacement started');
  }
}

@Module({ providers: [{ provide: 'RATE', useValue: 7 }], exports: ['RATE'] })
class RateModule {}

const flat = replaceService(Calculator, FlatCalculator, { imports: [RateModule] });

describe('dependency injection', () => {
  it('registers the services of a namespace, once, under their conventional tokens', async () => {
    const app = await startApp({ imports: [BillingModule] });
    expect(app.get(Invoices).calculator).toBe(app.get(TaxCalculator));
    expect(() => app.get(NotAService)).toThrow();
    expect(log).toEqual(['default built', 'default started']);
  });

  it('exposes a class under chosen tokens only', async () => {
    @Service({ exposes: ['first', 'second'] })
    class Chosen {}
    const app = await startApp({ providers: provideServices(Chosen) });
    expect(app.get('first')).toBeInstanceOf(Chosen);
    expect(app.get('second')).toBe(app.get('first'));
    expect(() => app.get(Chosen)).toThrow();
  });

  it('replaces a service inside its own module, without building the original', async () => {
    const app = await startApp({ imports: [BillingModule, flat] });
    expect(app.get(Invoices).calculator.rate()).toBe(7);
    expect(log).toEqual(['replacement started']);
  });

  it('replaces a replacement', async () => {
    @Injectable()
    class Doubled extends FlatCalculator {
      override rate() {
        return super.rate() * 2;
      }
    }
    const again = replaceService(FlatCalculator, Doubled, { imports: [RateModule] });
    const app = await startApp({ imports: [again, BillingModule, flat] });
    expect(app.get(Invoices).calculator.rate()).toBe(14);
  });

  it('refuses ambiguous and pointless registrations', async () => {
    const twice = replaceService(Calculator, TaxCalculator);
    await expect(startApp({ imports: [BillingModule, flat, twice] })).rejects.toThrow('twice');
    await expect(startApp({ imports: [flat] })).rejects.toThrow('Cannot replace Calculator');
    @Service({ exposes: [Calculator] })
    class Rival {}
    expect(() => provideServices(TaxCalculator, Rival)).toThrow('both expose Calculator');
  });

  it('gives each consumer its own transient service', async () => {
    @Service({ lifetime: 'transient' })
    class Pen {}
    @Service()
    class Writer {
      constructor(readonly pen: Pen) {}
    }
    @Service()
    class Editor extends Writer {}
    const app = await startApp({ providers: provideServices(Pen, Writer, Editor) });
    expect(app.get(Writer).pen).toBeInstanceOf(Pen);
    expect(app.get(Writer).pen).not.toBe(app.get(Editor).pen);
  });

  it('shares a scoped service within a scope, whose owner disposes of it', async () => {
    @Service({ lifetime: 'scoped' })
    class Session {
      isOpen = true;
      close() {
        this.isOpen = false;
      }
    }
    @Service()
    class Job {
      constructor(readonly session: Session) {}
    }
    const services = (await startApp({ providers: provideServices(Session, Job) })).get(ModuleRef);
    const [first, second] = [ContextIdFactory.create(), ContextIdFactory.create()];
    const resolveJob = (scope: typeof first) => services.resolve(Job, scope, { strict: false });
    const jobs = [await resolveJob(first), await resolveJob(second)];
    (await services.resolve(Session, first, { strict: false })).close();
    expect(jobs.map((job) => job.session.isOpen)).toEqual([false, true]);
  });

  it('injects optional properties, and keeps their fallback otherwise', async () => {
    @Service()
    class Report {
      @Optional() @Inject('RATE') rate = 0;
      @Optional() @Inject('TITLE') title = 'Untitled';
    }
    const app = await startApp({ imports: [RateModule], providers: provideServices(Report) });
    expect(app.get(Report)).toEqual({ rate: 7, title: 'Untitled' });
  });
});
