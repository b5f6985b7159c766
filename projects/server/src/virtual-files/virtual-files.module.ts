import { type DynamicModule, Global, Module } from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import { provideServices } from '../dependency-injection/providers';
import { RequestPipeline, RequestPipelineModule } from '../internal/request-pipeline';
import type { FileSet } from './file-set';
import { servePublicFile } from './public-files';
import {
  fileSets,
  VirtualFiles,
  type VirtualFilesOptions,
  virtualFilesOptions,
} from './virtual-files';

const services = provideServices(VirtualFiles);

/** Provides `VirtualFiles`, and serves its public directory. */
@Global()
@Module({ imports: [RequestPipelineModule], providers: services, exports: services })
export class VirtualFilesModule {
  /** Imports the module with options. */
  static forRoot(options: VirtualFilesOptions): DynamicModule {
    return virtualFilesOptions.fill(VirtualFilesModule, options);
  }

  /** Contributes files. They override those of sets imported earlier. */
  static forFeature(set: FileSet): DynamicModule {
    return fileSets.fill(VirtualFilesModule, set);
  }

  /** @internal */
  constructor(modules: ModulesContainer, pipeline: RequestPipeline, files: VirtualFiles) {
    const directory = virtualFilesOptions.one(modules)?.publicDirectory;
    if (!directory) return;
    pipeline.onRequest('files', (request, reply) =>
      servePublicFile(files, directory, request, reply),
    );
  }
}
