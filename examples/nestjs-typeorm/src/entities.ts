import { Column, Entity, JoinColumn, ManyToOne, PrimaryColumn } from 'typeorm';

@Entity()
export class Album {
  @PrimaryColumn('integer') id!: number;
  @Column('text') title!: string;
}

@Entity()
export class Track {
  @PrimaryColumn('integer') id!: number;
  @Column('text') name!: string;
  @Column('integer') seconds!: number;
  @Column('simple-json') tags!: string[];
  @Column('integer', { name: 'album_id' }) albumId!: number;

  @ManyToOne(() => Album, { nullable: false })
  @JoinColumn({ name: 'album_id' })
  album!: Album;
}
