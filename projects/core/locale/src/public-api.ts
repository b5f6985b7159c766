export * from './register-locale';
