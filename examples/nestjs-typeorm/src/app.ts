import { type DynamicModule, type INestApplication, Module } from '@nestjs/common';
import { APP_FILTER, NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { TypeOrmModule } from '@nestjs/typeorm';
import { Album, Track } from './entities.js';
import { ErrorsFilter } from './errors.filter.js';
import { TracksController } from './tracks.controller.js';

@Module({ controllers: [TracksController], providers: [{ provide: APP_FILTER, useClass: ErrorsFilter }] })
class AppModule {}

export function createApp(database: string): Promise<INestApplication> {
  const root: DynamicModule = {
    module: AppModule,
    imports: [TypeOrmModule.forRoot({ type: 'better-sqlite3', database, entities: [Album, Track] })],
  };
  return NestFactory.create(root, new ExpressAdapter(), { logger: ['error', 'warn'] });
}
