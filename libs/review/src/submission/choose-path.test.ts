import { Scenario, SETTINGS } from '../testing/scenario';
import { decidePath, pathsOffered } from './choose-path';

const editions = [{ id: 'bcbc-9.36', paths: ['performance', 'prescriptive', 'trade-off'] }];
const offer = ({ jurisdiction, now }: Scenario) => ({ jurisdiction, editions, now });
const choose = (file: Scenario, path: string) => file.play(decidePath(file.state, path, offer(file)), 'designer');
function allow(file: Scenario, otherPaths?: string[]) {
  file.govern({ type: 'SettingsChanged', data: { settings: { ...SETTINGS, otherPaths } } });
  return file;
}
const drafted = () => allow(new Scenario(), ['trade-off']).revise().run();

it('offers the jurisdiction’s path and those that it allows, and no other', () => {
  const file = drafted();
  expect(pathsOffered(file.state, offer(file))).toEqual(['performance', 'trade-off']);
  expect(choose(file, 'prescriptive').last).toBe('path-not-allowed');
  expect(choose(file, 'performance').last).toEqual([]);
});

it('runs again on the chosen path, and on the jurisdiction’s once that is chosen back', () => {
  const file = choose(drafted(), 'trade-off').run();
  expect(file.state.run).toMatchObject({ run: 2, options: { path: 'trade-off' } });
  expect(choose(file, 'performance').run().state.run!.options).toEqual({ code: 'bcbc-9.36', step: 3 });
});

it('drops a choice that is no longer allowed', () => {
  const file = allow(choose(drafted(), 'trade-off')).submit();
  expect(file.state.filing!.required).toEqual({ code: 'bcbc-9.36', step: 3 });
});

it('is fixed by the first submission, and the run of the path before approves nothing', () => {
  const file = choose(drafted(), 'trade-off').submit();
  expect(file.state.filing!.required).toMatchObject({ path: 'trade-off' });
  expect(pathsOffered(file.state, offer(file))).toEqual([]);
  expect(choose(file, 'performance').last).toBe('path-fixed');
  expect(file.approve().last).toBe('run-outdated');
  expect(file.run().approve().state.status).toBe('approved');
});
