export { type AzureBlobOptions, AzureBlobProvider } from './azure-provider';
