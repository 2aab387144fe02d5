import {
  box,
  button,
  choose,
  clickAt,
  expect,
  expectValue,
  field,
  PACKS,
  preview,
  test,
} from './support';

for (const pack of PACKS) {
  test.describe(pack, () => {
    test('the onboarding form is completed with a mouse', async ({ page }) => {
      await preview(page, pack, 'onboarding');
      await expect(page.getByText('This field is required')).toHaveCount(0);
      await button(page, 'Submit').click();
      await expect(box(page, 'First name')).toBeFocused();
      await expect(page.getByText('This field is required')).toHaveCount(5);

      await box(page, 'First name').fill('Ada');
      await box(page, 'Last name').fill('King');
      await box(page, 'Work email').fill('ada@example.com');
      await box(page, 'First day').fill('2024-02-29');
      await choose(page, 'team', 'Operations');
      await page.getByText('Manages people').click();
      await box(page, 'People reporting to Ada').fill('3');
      await button(page, 'Add').click();
      await clickAt(field(page, 'kind').getByText('home'));
      await box(page, 'Number').fill('+49 228 1234');
      await button(page, 'Submit').click();
      await expectValue(page, 'submitted').toEqual({
        firstName: 'Ada',
        lastName: 'King',
        email: 'ada@example.com',
        startDate: '2024-02-29',
        team: 0,
        manager: true,
        reports: 3,
        phones: [{ kind: 'home', number: '+49 228 1234' }],
        notes: null,
      });
    });

    test('the purchase order is completed with a mouse', async ({ page }) => {
      await preview(page, pack, 'purchase-order');
      await page.getByRole('textbox', { name: 'Supplier' }).fill('Acme');
      await box(page, 'Ordered on').fill('3/2/2024');
      await box(page, 'Due on').fill('3/1/2024');
      await button(page, 'Next').click();
      await expect(page.getByText('The due date is before the order date')).toBeVisible();
      await box(page, 'Due on').fill('3/9/2024');
      await button(page, 'Next').click();
      await button(page, 'Add').click();
      await box(page, 'Article').fill('Anvil');
      await box(page, 'Quantity').fill('3');
      await box(page, 'Unit price').fill('400.1');
      await expect(box(page, 'Total')).toHaveValue('1200.3');
      await button(page, 'Submit').click();
      await expect(box(page, 'Approver')).toBeFocused();
      await box(page, 'Approver').fill('boss@example.com');
      await page.getByText('The order is correct').click();
      await button(page, 'Submit').click();
      await expectValue(page, 'submitted').toEqual({
        supplier: 'Acme',
        ordered: '2024-03-02',
        due: '2024-03-09',
        lines: [{ article: 'Anvil', qty: 3, price: 400.1, amount: 1200.3 }],
        total: 1200.3,
        approver: 'boss@example.com',
        confirmed: true,
      });
    });

    test('the sign-up form is posted in Chinese, survives a failure, and redirects', async ({
      page,
    }) => {
      await preview(page, pack, 'mobile-signup', { locale: 'zh-CN' });
      await box(page, '账号').fill('ab');
      await box(page, '密码').fill('long enough');
      await expect(page.getByText('至少 3 个字符')).toBeVisible();
      await box(page, '账号').fill('abc');
      await box(page, '确认密码').fill('long enough');

      const errors = [{ path: ['account'], type: 'taken', message: '已被使用' }];
      await page.route(
        '**/submissions',
        (route) => route.fulfill({ status: 422, json: { errors } }),
        { times: 1 },
      );
      await button(page, '提交').click();
      await expect(page.getByText('请重试')).toBeVisible();
      await expect(field(page, 'account')).toContainText('已被使用');
      await box(page, '账号').fill('abcd');

      const answer = page.waitForResponse('**/submissions');
      await button(page, '提交').click();
      expect((await answer).status()).toBe(201);
      await page.waitForURL('/');
    });

    test('a dependent choice loads from the server, and is cleared with its parent', async ({
      page,
    }) => {
      await preview(page, pack, 'delivery');
      const country = async (label) => {
        const loaded = page.waitForResponse('**/cities?country=*');
        await choose(page, 'country', label);
        await loaded;
      };
      await country('France');
      await choose(page, 'city', 'Lyon');
      await country('Japan');
      await expectValue(page).toEqual({ country: 'JP', city: null, express: false, fee: 20 });
      await choose(page, 'city', 'Kobe');
      await button(page, 'Order').click();
      await expect(page.getByText('The server has checked your order to Kobe.')).toBeVisible();
    });
  });
}
