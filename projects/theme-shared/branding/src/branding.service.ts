import { DOCUMENT, DestroyRef, Injectable, Signal, inject, signal, untracked } from '@angular/core';
import {
  ApplicationInfo,
  CONTENT_STRATEGY,
  DomInsertionService,
  EnvironmentService,
} from '@pergola/core';
import { Branding } from './branding';
import { brandingTokens } from './branding-tokens';

const STYLE_ID = 'abp-branding';

/** Changes the brand colour, radius, density, font, name and logo while the app runs. */
@Injectable({ providedIn: 'root' })
export class BrandingService {
  private readonly document = inject(DOCUMENT);
  private readonly dom = inject(DomInsertionService);
  private readonly environment = inject(EnvironmentService);
  private readonly current = signal<Branding>({});
  private provided: Branding = {};
  private changes: Branding = {};
  /** The environment's own values of what the branding has replaced. */
  private readonly replaced: Partial<ApplicationInfo> = {};

  /** What applies: the provided branding, with the updates on top. */
  readonly branding: Signal<Branding> = this.current.asReadonly();

  constructor() {
    inject(DestroyRef).onDestroy(() => this.writeTokens({}));
  }

  /** Changes the given options. If one of them is not valid this throws, and nothing changes. */
  update(changes: Branding): void {
    this.apply(this.provided, { ...this.changes, ...asOptions(changes) });
  }

  /** Takes every update back. */
  reset(): void {
    this.apply(this.provided, {});
  }

  /** @internal */
  provide(branding: Branding): void {
    this.apply(asOptions(branding), this.changes);
  }

  private apply(provided: Branding, changes: Branding): void {
    const branding = { ...provided, ...changes };
    const tokens = brandingTokens(branding);
    // A fault that an update hides would otherwise make `reset` fail.
    brandingTokens(provided);
    this.provided = provided;
    this.changes = changes;
    untracked(() => {
      this.writeTokens(tokens);
      this.writeIdentity(branding);
      this.current.set(branding);
    });
  }

  /** A style element can carry the CSP nonce and come from the server; an attribute cannot. */
  private writeTokens(tokens: Record<string, string>): void {
    const old = this.document.getElementById(STYLE_ID) as HTMLStyleElement | null;
    if (old) this.dom.removeContent(old);
    const declarations = Object.entries(tokens).map(([name, value]) => `${name}:${value}`);
    if (!declarations.length) return;
    // `html:root` outweighs a theme's `:root`, whichever of the two arrives last.
    const rule = `html:root{${declarations.join(';')}}`;
    this.dom.insertContent(CONTENT_STRATEGY.AppendStyleToHead(rule, { id: STYLE_ID }));
  }

  private writeIdentity(branding: Branding): void {
    const environment = this.environment.getEnvironment();
    const changed: Partial<ApplicationInfo> = {};
    for (const key of ['name', 'logoUrl'] as const) {
      const value = branding[key];
      if (value != null) {
        if (!(key in this.replaced)) this.replaced[key] = environment.application?.[key];
        changed[key] = value;
      } else if (key in this.replaced) {
        changed[key] = this.replaced[key];
        delete this.replaced[key];
      }
    }
    if (!Object.keys(changed).length) return;
    const { name = '', ...rest } = { ...environment.application, ...changed };
    this.environment.setState({ ...environment, application: { name, ...rest } });
  }
}

function asOptions(branding: Branding): Branding {
  if (branding && typeof branding === 'object') return { ...branding };
  throw new Error(
    `Pergola: a branding is an object such as { color: '#7c3aed' }, not ${branding}.`,
  );
}
