// This package is used through its entry points, such as `@pergola/components/page`.
export {};
