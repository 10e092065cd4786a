import type { Role } from '@lintel/review';
import { Argument, Option, type Command } from 'commander';
import { BadInput } from '../bad-input';
import type { Admin, JurisdictionOptions, PersonOptions } from '../services/admin';

const EMAIL = ['<email>', 'the address with which the person signs in'] as const;
const ORGANIZATION = ['<organization>', 'its id, as "lintel admin list" shows it'] as const;
const ID = ['--id <id>', 'a short name for it, such as victoria (default: a random one)'] as const;
const PASSWORDS = '\nA password is asked for on a terminal, and otherwise read from the first line of standard input.';

export function addAdminCommands(program: Command, _onStatus: (status: number) => void): void {
  const admin = program
    .command('admin')
    .description('manage accounts, organizations and roles, straight in the database')
    .addHelpText('after', PASSWORDS);

  /** `act` is handed the command's arguments, then its options. */
  function add<Given extends unknown[]>(
    name: string,
    description: string,
    act: (admin: Admin, ...given: Given) => Promise<void>,
  ): Command {
    const command = admin
      .command(name)
      .description(description)
      .option('--data <dir>', 'the folder of the embedded database, used when DATABASE_URL is not set', '.lintel')
      .option('--json', 'print JSON alone on standard output');
    return command.action(async (...given: unknown[]) => {
      const { withAdmin } = await import('../services/admin');
      const options = { ...command.opts<{ data: string; json?: boolean }>(), create: name === 'init' };
      const problems = await withAdmin(options, (opened) => act(opened, ...(given as Given)));
      if (problems.length > 0) throw new BadInput(problems);
    });
  }

  for (const command of [
    add('init', 'make the first account, an administrator of the server', (it, email: string, person: PersonOptions) =>
      it.init(email, person),
    ),
    add('add-person', 'make an account with no role', (it, email: string, person: PersonOptions) =>
      it.addPerson(email, person),
    ),
  ]) {
    command
      .argument(...EMAIL)
      .requiredOption('--name <name>', 'as others will see it')
      .addOption(new Option('--language <language>', 'of their email').choices(['en', 'fr']).default('en'))
      .option('--no-password', 'they sign in by OpenID Connect alone')
      .addHelpText('after', PASSWORDS);
  }

  add('password', 'set a password, and end that person’s sessions and API tokens', (it, email: string) =>
    it.setPassword(email),
  )
    .argument(...EMAIL)
    .addHelpText('after', PASSWORDS);

  add('add-jurisdiction', 'make a jurisdiction', (it, name: string, options: JurisdictionOptions) =>
    it.addJurisdiction(name, options),
  )
    .argument('<name>')
    .requiredOption('--code <id>', 'the edition in force, such as bcbc-9.36')
    .requiredOption('--time-zone <name>', 'such as America/Vancouver')
    .option('--path <path>', 'the compliance path (default: the first that the edition offers)')
    .option('--step <n>', 'the step or tier to meet (default: the lowest)', Number)
    .option('--building-code <id>', 'another edition for large buildings, such as necb-2011')
    .option('--building-path <path>', 'their compliance path')
    .option(...ID);

  add('add-firm', 'make a design firm', (it, name: string, { id }: { id?: string }) => it.addFirm(name, id))
    .argument('<name>')
    .option(...ID);

  for (const change of ['grant', 'revoke'] as const) {
    add(change, `${change} a role`, (it, email: string, role: Role, organizationId: string) =>
      it.changeRole(change, email, { role, organizationId }),
    )
      .argument(...EMAIL)
      .addArgument(new Argument('<role>').choices(['designer', 'official', 'auditor', 'administrator']))
      .argument(...ORGANIZATION);
  }

  add('erase', 'remove a person’s roles, name, address and credentials, for good', (it, email: string) =>
    it.erase(email),
  ).argument(...EMAIL);

  add('list', 'show organizations, people and roles', (it) => it.list());
}
