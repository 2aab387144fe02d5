import { ENGLISH_MESSAGES, type Plugin } from '@formwright/core/model';

/** The built-in messages in English, as a plugin. They are always there as the fallback. */
export const en: Plugin = { messages: { en: ENGLISH_MESSAGES } };
