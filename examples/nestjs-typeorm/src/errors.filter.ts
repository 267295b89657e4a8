import { type ArgumentsHost, Catch, type ExceptionFilter, HttpException } from '@nestjs/common';
import { InvalidInputError } from '@pluckmap/adapter-typeorm';
import type { Response } from 'express';
import { BadParameterError } from '../../shared/parameters.js';

@Catch()
export class ErrorsFilter implements ExceptionFilter {
  catch(error: NodeJS.ErrnoException, host: ArgumentsHost): void {
    const response = host.switchToHttp().getResponse<Response>();
    const status = statusOf(error);
    const hasHungUp = error.code === 'ERR_STREAM_PREMATURE_CLOSE';
    if (status === 500 && !hasHungUp) console.error(error);
    if (response.destroyed) return;
    response.status(status).json({ error: status === 500 ? 'Internal server error' : error.message });
  }
}

function statusOf(error: Error): number {
  if (error instanceof InvalidInputError || error instanceof BadParameterError) return 400;
  return error instanceof HttpException ? error.getStatus() : 500;
}
