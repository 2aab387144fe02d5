import { TestBed } from '@angular/core/testing';
import Lara from '@primeuix/themes/lara';
import { PrimeNG, providePrimeNG } from 'primeng/config';
import { show } from './test/show';

describe('primeng theme', () => {
  it('styles a form when the app has set no theme', async () => {
    const { find, user } = await show({ type: 'text' });
    const box = await find('input');
    expect(await user.until(() => getComputedStyle(box).borderRadius === '6px')).toBe(true);
    expect(TestBed.inject(PrimeNG).theme().options).toEqual({ darkModeSelector: '.p-dark' });
  });

  it("keeps the app's theme", async () => {
    const theme = { preset: Lara };
    TestBed.configureTestingModule({ providers: [providePrimeNG({ theme })] });
    await show({ type: 'text' });
    expect(TestBed.inject(PrimeNG).theme().preset).toBe(Lara);
  });

  it('sets none for an unstyled app', async () => {
    TestBed.configureTestingModule({ providers: [providePrimeNG({ unstyled: true })] });
    await show({ type: 'text' });
    expect(TestBed.inject(PrimeNG).theme()).toBeUndefined();
  });
});
