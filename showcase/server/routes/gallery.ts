import type { FastifyInstance } from 'fastify';
import { COUNTRIES, isAccountFree } from '../sample-data';
import { parameter } from './request';

/** Options and an async validator for the gallery's forms. */
export function galleryRoutes(app: FastifyInstance): void {
  app.get('/api/countries', async () => COUNTRIES.map(({ value, label }) => ({ value, label })));

  app.get('/api/cities', async (request) => {
    const [country, search] = [parameter(request, 'country'), parameter(request, 'q')];
    if (!country && !search) return [];
    return COUNTRIES.filter(({ value }) => !country || value === country)
      .flatMap(({ cities }) => cities)
      .filter((city) => city.toLowerCase().includes(search?.toLowerCase() ?? ''));
  });

  app.get('/api/accounts', async (request) => ({
    free: isAccountFree(parameter(request, 'name') ?? ''),
  }));
}
