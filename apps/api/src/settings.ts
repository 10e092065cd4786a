export { BadSettings, Settings, type Environment } from '@lintel/operations';
