import { acceptWarnings, amend, answer, approve, attach, change, fileAsBuilt, grantRelief, note } from './steps';
import { refuse, revoke, sendBack, startReview, submit, upload, withdraw, type Step } from './steps';

export interface Story {
  /** Part of its command ids, so it never changes. */
  readonly key: string;
  readonly title: string;
  readonly steps: readonly Step[];
}

const cottage = upload('victoria-heat-pump');
const twoStorey = upload('kamloops-two-storey');
/** It fails Step 3 because of its windows. */
const bungalow = upload('prince-george-bungalow');
const approved = [submit, startReview, acceptWarnings, approve()];

export const FIRST_STORIES: readonly Story[] = [
  { key: 'victoria-heat-pump', title: 'Garry oak cottage', steps: [cottage, submit, acceptWarnings, approve()] },
  { key: 'kamloops-two-storey', title: 'Sagebrush two-storey', steps: [twoStorey, submit] },
  { key: 'prince-george-bungalow', title: 'Spruce ridge bungalow', steps: [bungalow] },
];

export const MORE_STORIES: readonly Story[] = [
  { key: 'office', title: 'Canal side offices', steps: [upload('ottawa-office', 'buildings'), submit, startReview] },
  {
    key: 'signed-off',
    title: 'Arbutus lane house',
    steps: [
      cottage,
      ...[submit, startReview, acceptWarnings, approve('Send the blower door report before occupancy.')],
      attach('test-report', 'Blower door report.txt', 'Measured 0.8 air changes an hour at 50 Pa.'),
      ...[fileAsBuilt(0.8), acceptWarnings, approve()],
    ],
  },
  {
    key: 'revoked',
    title: 'Ponderosa view house',
    steps: [twoStorey, ...approved, revoke('The drawings on file are those of the neighbouring lot.')],
  },
  {
    key: 'refused',
    title: 'Cutbank road bungalow',
    steps: [bungalow, submit, startReview, refuse('The design misses Step 3, and the owner will keep these windows.')],
  },
  {
    key: 'relief',
    title: 'Old mill bungalow',
    steps: [
      bungalow,
      attach('other', 'Engineer’s letter.txt', 'Insulated shutters make up for the metal window frames.'),
      ...[submit, startReview, acceptWarnings],
      grantRelief('The engineer’s letter shows equal performance with insulated shutters.'),
      approve('Install the insulated shutters on every window.'),
    ],
  },
  {
    key: 'withdrawn',
    title: 'Camas meadow cottage',
    steps: [cottage, submit, withdraw('The owner has sold the lot.')],
  },
  {
    key: 'amended',
    title: 'Juniper bench house',
    steps: [
      ...[twoStorey, ...approved, amend('The supplier no longer makes the living room windows.')],
      ...[change('Triple glazing in the living room.', { '/windows/0/uValue': 1 }), submit],
    ],
  },
  {
    key: 'sent-back',
    title: 'Fireweed crescent bungalow',
    steps: [
      ...[bungalow, submit, startReview],
      sendBack(
        { text: 'The design misses Step 3. Most of the excess heat loss is through the windows.' },
        { text: 'Say how the air barrier will reach this figure.', element: 'airtightness' },
      ),
    ],
  },
  {
    key: 'resubmitted',
    title: 'Bunchgrass hill house',
    steps: [
      ...[twoStorey, submit, startReview],
      sendBack({ text: 'The drawings show RSI 8.6 in the attic, but the model has 9.5.', element: 'attic' }),
      change('Attic as drawn, and better north windows.', { '/ceilings/0/rsi': 8.6, '/windows/3/uValue': 1.1 }),
      answer('The drawings are right. I corrected the attic, and improved the north windows to make up for it.'),
      submit,
    ],
  },
  {
    key: 'in-review',
    title: 'Orchard row duplex',
    steps: [upload('kelowna-duplex'), submit, startReview, note('Compare the party wall with the drawings.')],
  },
];
