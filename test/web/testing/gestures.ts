import { readFileSync } from 'node:fs';
import type { Locator, Page } from 'playwright-core';

type Within = Page | Locator;

export const button = (within: Within, name: string) => within.getByRole('button', { name, exact: true });
export const link = (within: Within, name: string) => within.getByRole('link', { name, exact: true });
export const press = (within: Within, name: string) => button(within, name).click();
export const heading = (within: Within, name: string) => within.getByRole('heading', { name, exact: true }).waitFor();

export async function download(target: Locator): Promise<Buffer> {
  const [saved] = await Promise.all([target.page().waitForEvent('download'), target.click()]);
  return readFileSync(await saved.path());
}

/** Drops a file on a drop zone, as from the desktop. */
export async function drop(zone: Locator, name: string, content: string): Promise<void> {
  const dataTransfer = await zone.page().evaluateHandle(
    (file) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([file.content], file.name));
      return transfer;
    },
    { name, content },
  );
  await zone.dispatchEvent('drop', { dataTransfer });
  await zone.page().getByText(name, { exact: true }).waitFor();
}

/** Reaches a control by the Tab key alone, then presses a key on it. */
export async function byKeyboard(target: Locator, key = 'Enter'): Promise<void> {
  const { keyboard } = target.page();
  await target.waitFor();
  for (let tabs = 0; tabs < 80; tabs++) {
    if (await target.evaluate((element) => element === document.activeElement)) return keyboard.press(key);
    await keyboard.press('Tab');
  }
  throw new Error(`The Tab key never reaches ${String(target)}`);
}
