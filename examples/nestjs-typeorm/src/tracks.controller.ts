import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { Controller, Get, Header, Param, Query, Res } from '@nestjs/common';
import { InjectDataSource } from '@nestjs/typeorm';
import { csv, map, pluckMap } from '@pluckmap/adapter-typeorm';
import type { Response } from 'express';
import type { DataSource } from 'typeorm';
import { Track } from './entities.js';

@Controller()
export class TracksController {
  private readonly trackCard;
  private readonly trackList;

  constructor(@InjectDataSource() dataSource: DataSource) {
    this.trackCard = pluckMap(dataSource).define(Track, (track) => ({
      id: track.id,
      name: track.name,
      seconds: track.seconds,
      tags: map(track.tags, (tags) => tags.join(' ')),
      album: { id: track.album.id, title: track.album.title },
    }));
    this.trackList = this.trackCard.list({
      filter: ['name', 'seconds', 'album.id'],
      sort: ['id', 'name', 'seconds'],
      search: ['name', 'album.title'],
      defaultSort: '-seconds',
      total: true,
    });
  }

  @Get('tracks')
  @Header('content-type', 'application/json')
  list(@Query() query: object): Promise<string> {
    return this.trackList.toJson(query);
  }

  @Get('tracks/:id')
  show(@Param('id') id: string) {
    return this.trackCard.findOrThrow(id);
  }

  @Get('tracks.csv')
  async download(@Query() query: object, @Res() response: Response): Promise<void> {
    const body = this.trackList.stream(csv(), query);
    // pipeline() cancels the body when the client hangs up, and drops the connection when it fails.
    await pipeline(Readable.fromWeb(body), response.attachment('tracks.csv'));
  }
}
