import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { Controller, Get, Req, Res } from '@nestjs/common';
import { InjectDataSource } from '@nestjs/typeorm';
import { csv, desc, map, pluckMap } from '@pluckmap/adapter-typeorm';
import type { Request, Response } from 'express';
import type { DataSource, FindOptionsWhere } from 'typeorm';
import { parametersOf } from '../../shared/parameters.js';
import { Track } from './entities.js';

@Controller()
export class TracksController {
  private readonly trackCard;

  constructor(@InjectDataSource() dataSource: DataSource) {
    this.trackCard = pluckMap(dataSource).define(Track, (track) => ({
      id: track.id,
      name: track.name,
      seconds: track.seconds,
      tags: map(track.tags, (tags) => tags.join(' ')),
      album: { id: track.album.id, title: track.album.title },
    }));
  }

  @Get('tracks')
  list(@Req() request: Request) {
    const { album, fields, size, after } = parametersOf(request.url);
    return this.cardWith(fields).page(
      { where: onAlbum(album) },
      { size, after, orderBy: (track) => desc(track.seconds) },
    );
  }

  @Get('tracks.csv')
  async download(@Req() request: Request, @Res() response: Response): Promise<void> {
    const { album, fields } = parametersOf(request.url);
    const body = this.cardWith(fields).stream(csv(), { where: onAlbum(album), order: { id: 'ASC' } });
    // pipeline() cancels the body when the client hangs up, and drops the connection when it fails.
    await pipeline(Readable.fromWeb(body), response.attachment('tracks.csv'));
  }

  private cardWith(fields?: string[]) {
    return fields ? this.trackCard.only(fields) : this.trackCard;
  }
}

function onAlbum(albumId?: number): FindOptionsWhere<Track> {
  return albumId === undefined ? {} : { albumId };
}
