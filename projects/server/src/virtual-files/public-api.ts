export type { FileSet } from './file-set';
export {
  type VirtualEntry,
  type VirtualFile,
  VirtualFiles,
  type VirtualFilesOptions,
} from './virtual-files';
export { VirtualFilesModule } from './virtual-files.module';
