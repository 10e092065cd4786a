export * from './pdf';
export * from './sheets';
