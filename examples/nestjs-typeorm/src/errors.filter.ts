import { type ArgumentsHost, Catch, type ExceptionFilter, HttpException } from '@nestjs/common';
import { InvalidInputError, NotFoundError } from '@pluckmap/adapter-typeorm';
import type { Response } from 'express';

@Catch()
export class ErrorsFilter implements ExceptionFilter {
  catch(error: NodeJS.ErrnoException, host: ArgumentsHost): void {
    const response = host.switchToHttp().getResponse<Response>();
    const [status, body] = answerTo(error);
    const hasHungUp = error.code === 'ERR_STREAM_PREMATURE_CLOSE';
    if (status === 500 && !hasHungUp) console.error(error);
    if (response.destroyed) return;
    response.status(status).json(body);
  }
}

function answerTo(error: Error): [status: number, body: object] {
  // Only an error that names a parameter is the client's, and safe to show.
  if (error instanceof InvalidInputError && error.parameter)
    return [400, { detail: error.message, parameter: error.parameter }];
  if (error instanceof NotFoundError) return [404, { detail: 'There is no such track.' }];
  if (error instanceof HttpException) return [error.getStatus(), { detail: error.message }];
  return [500, { detail: 'Internal server error' }];
}
