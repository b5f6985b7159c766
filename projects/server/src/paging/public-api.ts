export { type PagedResult, pagedResultSchema, type PageRequest, pageRequestSchema } from './paging';
