import { answerCalls } from '../calls.ts';
import { compile } from './compile.ts';
import { typeService } from './service.ts';

const api = { compile, ...typeService };

export type LanguageApi = typeof api;

answerCalls(self, api);
